package org.abmediation.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.abmediation.data.Contrast;
import org.abmediation.data.Response;
import org.abmediation.data.Rows;
import org.abmediation.data.Study;
import org.abmediation.effect.SingleFit.Slope;
import org.abmediation.model.Basis;
import org.abmediation.model.Estimate;
import org.abmediation.model.StandardError;
import org.abmediation.model.Vectors;
import org.abmediation.run.Workers;

/**
 * The fast way to what {@link MediationFit} and {@link RobustPaths} give for many mediators, each by itself, in linear
 * models of independent rows without an interaction. Freed of the study's columns, a mediator is the only regressor of
 * the outcome. It declines any mediator that is not plainly well-behaved, and leaves the reason to {@link MediatorGroup}.
 */
public final class SingleFits {
    /** A column of which less than this share is left after a projection would need a second one. */
    private static final double LEAST_LEFT = 1e-3;
    /** Variation below this share of a column's level may be rounding error. */
    private static final double LEAST_VARIATION = 1e-10;
    /** Beyond this, or below its inverse, a length's square is not safe. */
    private static final double LARGEST = 1e100;
    /** So many mediators at most share a workspace. */
    private static final int BLOCK = 64;

    private static final StandardError NOT_ASKED = new StandardError(Double.NaN, Double.NaN, StandardError.Caveat.NONE);

    private final LinearStudy shared;
    private final boolean robust;
    private final ColumnPairs pairs;
    private final double[] rests;
    private final double outcomeSpread;
    /** Empty if the study itself is not well-behaved. */
    private final List<Exposure> exposures = new ArrayList<>();

    /**
     * What all mediators share of a contrast.
     *
     * @param weights turn a response's coordinates into its slope on the exposure
     * @param scale their length
     * @param total the outcome's slope
     */
    private record Exposure(
            Contrast contrast, double[] weights, double scale, double total, Optional<RowErrors> errors) {}

    /** What is made of a mediator's fit, or of its absence. */
    @FunctionalInterface
    public interface Use<T> {
        T of(int mediator, Optional<SingleFit> fit);
    }

    /** For a study on all its rows. */
    public SingleFits(LinearStudy shared, boolean robust) {
        this(shared, robust, robust ? ColumnPairs.of(shared.basis().vectors()) : ColumnPairs.NONE);
    }

    private SingleFits(LinearStudy shared, boolean robust, ColumnPairs pairs) {
        this.pairs = pairs;
        this.shared = shared;
        this.robust = robust;
        Study study = shared.study();
        Basis basis = shared.basis();
        rests = RowErrors.rests(basis.vectors());
        outcomeSpread = Spread.of(study.outcome().values(), study.design().weights());
        double[] outcome = shared.outcomeCoordinates();
        if (study.design().columns().isNone()
                && shared.rows() > basis.rank() + 1
                && isWellLeft(shared.outcomeScale(), Arrays.copyOfRange(outcome, 1, outcome.length), outcome[0])
                && study.contrasts().stream().allMatch(one -> basis.isIdentified(study.position(one.term())))) {
            study.contrasts().forEach(contrast -> exposures.add(exposure(contrast, outcome)));
        }
    }

    private Exposure exposure(Contrast contrast, double[] outcome) {
        List<double[]> columns = shared.basis().vectors();
        double[] weights = shared.basis().weights(shared.study().position(contrast.term()));
        double scale = Vectors.norm(weights);
        double[] direction = new double[shared.rows()];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(direction, weights[k] / scale, columns.get(k));
        }
        return new Exposure(
                contrast,
                weights,
                scale,
                Vectors.dot(weights, outcome),
                robust
                        ? Optional.of(new RowErrors(rests.length, pairs).aim(columns, rests, direction))
                        : Optional.empty());
    }

    private static boolean isWellLeft(double left, double[] taken, double level) {
        return left > LEAST_LEFT * Vectors.norm(taken)
                && left > LEAST_VARIATION * Math.abs(level)
                && left > 1 / LARGEST
                && left < LARGEST;
    }

    /** Fits the mediators and uses each fit, on all threads. The results are in the mediators' order. */
    public <T> List<T> map(List<Response> mediators, Workers workers, Use<T> use) {
        int block = Math.max(1, Math.min(BLOCK, mediators.size() / (4 * workers.threads())));
        List<T> all = new ArrayList<>(mediators.size());
        workers.map((mediators.size() + block - 1) / block, number -> {
                    Workspace workspace = new Workspace();
                    List<T> results = new ArrayList<>(block);
                    for (int j = number * block; j < Math.min(mediators.size(), (number + 1) * block); j++) {
                        workers.monitor().checkCancelled();
                        results.add(use.of(j, workspace.fit(mediators.get(j))));
                    }
                    return results;
                })
                .forEach(all::addAll);
        return all;
    }

    /** The columns that one thread fills anew for each mediator. */
    private final class Workspace {
        private final int rows = shared.rows();
        private final int rank = shared.basis().rank();
        /** The mediator, freed of the study's columns, and then at length 1. */
        private final double[] own = new double[rows];

        private final double[] residuals = new double[rows];
        private final double[] restsWithOwn = new double[rows];
        private final InnerProducts products = new InnerProducts(rows);
        private final RowErrors ofBeta = new RowErrors(robust ? rows : 0, pairs);
        /** The outcome model's basis. */
        private final List<double[]> columns = new ArrayList<>(shared.basis().vectors());

        Workspace() {
            columns.add(own);
        }

        Optional<SingleFit> fit(Response mediator) {
            return mediator.problem() == null ? fit(mediator.values()) : Optional.empty();
        }

        private Optional<SingleFit> fit(double[] values) {
            if (exposures.isEmpty()) {
                return Optional.empty();
            }
            // Subtracting one of its values is exact where a column lies far from 0. No exposure's slope changes.
            shift(values, -values[0], own);
            double[] within = new double[rank];
            for (int k = 0; k < rank; k++) {
                within[k] = products.of(columns.get(k), own);
                if (Double.isNaN(within[k])) {
                    return fitPresent(values);
                }
                Vectors.addScaled(own, -within[k], columns.get(k));
            }
            double length = Math.sqrt(products.of(own, own));
            if (!isWellLeft(length, within, values[0] * Math.sqrt(rows))) {
                return Optional.empty();
            }
            scale(own, 1 / length);
            double correlation = products.of(own, shared.outcome());
            double left = Math.sqrt((1 - correlation) * (1 + correlation));
            return left > 10 * LEAST_LEFT
                    ? Optional.of(estimates(within, length, correlation, left))
                    : Optional.empty();
        }

        /** A mediator with gaps has a study of its own. */
        private Optional<SingleFit> fitPresent(double[] values) {
            int[] present = Rows.complete(rows, List.of(values));
            if (present.length == rows || present.length <= rank + 1) {
                return Optional.empty();
            }
            SingleFits part = new SingleFits(new LinearStudy(shared.study().subset(present)), robust, ColumnPairs.NONE);
            return part.new Workspace().fit(Rows.pick(values, present));
        }

        private SingleFit estimates(double[] within, double length, double correlation, double left) {
            double unit = shared.outcomeScale() / length;
            int df = rows - rank - 1;
            Estimate beta = new Estimate(correlation * unit, left * unit / Math.sqrt(df), df);
            List<SingleFit.OfContrast> contrasts = new ArrayList<>(exposures.size());
            for (Exposure exposure : exposures) {
                double scale = exposure.scale() * length;
                Estimate alpha =
                        new Estimate(Vectors.dot(exposure.weights(), within), scale / Math.sqrt(df + 1), df + 1);
                StandardError error =
                        robust ? exposure.errors().orElseThrow().standardError(scale, own, products) : NOT_ASKED;
                double product = alpha.value() * beta.value();
                double size = exposure.contrast().size();
                contrasts.add(new SingleFit.OfContrast(
                        new Slope(alpha, error), new Effects(product * size, (exposure.total() - product) * size)));
            }
            return new SingleFit(
                    rows,
                    outcomeSpread,
                    new Slope(beta, robust ? robustError(correlation, unit) : NOT_ASKED),
                    contrasts);
        }

        private StandardError robustError(double correlation, double unit) {
            System.arraycopy(shared.outcome(), 0, residuals, 0, rows);
            Vectors.addScaled(residuals, -correlation, own);
            RowErrors.subtractSquares(rests, own, restsWithOwn);
            return ofBeta.aim(columns, restsWithOwn, own).standardError(unit, residuals, products);
        }
    }

    private static void shift(double[] values, double by, double[] shifted) {
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = values[i] + by;
        }
    }

    private static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }
}
