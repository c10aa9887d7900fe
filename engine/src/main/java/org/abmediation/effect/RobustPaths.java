package org.abmediation.effect;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.abmediation.data.SamplingDesign;
import org.abmediation.model.Covariance;
import org.abmediation.model.LeastSquares;
import org.abmediation.model.StandardError;
import org.abmediation.model.Vectors;

/** Robust errors for the linear fits of one study, which has no sampling weights. Safe for several threads. */
public final class RobustPaths {
    private final LinearStudy shared;
    /** Each contrast's shortcut for α, which all mediators without gaps share. */
    private final Map<DoubleBuffer, RowErrors> ofAlphas = new ConcurrentHashMap<>();

    public RobustPaths(LinearStudy shared) {
        if (!shared.study().design().columns().weight().isEmpty()) {
            throw new IllegalArgumentException("A linear fit does not know the weights.");
        }
        this.shared = shared;
    }

    /** A mediator's α and β. */
    public PathPair of(MediationFit fit, Path alpha, Path beta) {
        StandardError ofAlpha = isIndependent() && fit.rows() == shared.rows()
                ? standardError(
                        fit,
                        alpha,
                        ofAlphas.computeIfAbsent(DoubleBuffer.wrap(alpha.direction()), key -> shortcut(fit, alpha)))
                : standardError(fit, alpha);
        return new PathPair(
                ofAlpha.around(alpha.estimate().value()),
                standardError(fit, beta).around(beta.estimate().value()));
    }

    public StandardError standardError(MediationFit fit, Path path) {
        return isIndependent() ? standardError(fit, path, shortcut(fit, path)) : ofClusters(fit, path);
    }

    private boolean isIndependent() {
        return shared.study().design().columns().isNone();
    }

    private static RowErrors shortcut(MediationFit fit, Path path) {
        return RowErrors.of(columns(fit, path), fit.pick(path.direction()));
    }

    private static List<double[]> columns(MediationFit fit, Path path) {
        List<double[]> all = fit.outcomeBasis().vectors();
        return path.ofOutcome() ? all : all.subList(0, fit.mediatorBasis().rank());
    }

    private static StandardError standardError(MediationFit fit, Path path, RowErrors shortcut) {
        return shortcut.standardError(path.scale(), fit.pick(path.residuals()), new InnerProducts(fit.rows()));
    }

    private StandardError ofClusters(MediationFit fit, Path path) {
        List<double[]> columns = columns(fit, path);
        SamplingDesign design = shared.study().design().subset(fit.usedRows());
        double[] direction = fit.pick(path.direction());
        double[] gradient = columns.stream()
                .mapToDouble(column -> path.scale() * Vectors.dot(column, direction))
                .toArray();
        return Covariance.robust(design).standardError(new LeastSquares(columns, fit.pick(path.residuals())), gradient);
    }
}
