package org.abmediation.analysis.linear;

import java.util.List;
import org.abmediation.bootstrap.Candidates;
import org.abmediation.bootstrap.Draws;
import org.abmediation.bootstrap.PathDraws;
import org.abmediation.option.SobelVariant;
import org.abmediation.regression.Estimate;

/** The tests of αβ = 0 in the linear models. */
public enum LinearTest {
    POC_AB("PoC-AB"),
    JS_AB("JS-AB"),
    MAXP("MaxP"),
    SOBEL("Sobel");

    private final String title;

    LinearTest(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isAdaptive() {
        return this == POC_AB || this == JS_AB;
    }

    /** The candidates for U* of this adaptive test. */
    public Candidates candidates(Draws draws, PathDraws alpha, PathDraws beta) {
        return this == JS_AB
                ? Candidates.jointSignificance(draws, alpha, beta)
                : Candidates.product(draws, List.of(alpha), List.of(beta));
    }

    public static double maxP(Estimate alpha, Estimate beta) {
        return Math.max(alpha.pValue(), beta.pValue());
    }

    /** z = αβ / √(α²se²_β + β²se²_α ± se²_α·se²_β), in terms of t so that scale cannot matter; NaN for Goodman's negative variance. */
    public static double sobel(Estimate alpha, Estimate beta, SobelVariant variant) {
        double variance = alpha.t() * alpha.t()
                + beta.t() * beta.t()
                + switch (variant) {
                    case SOBEL -> 0;
                    case AROIAN -> 1;
                    case GOODMAN -> -1;
                };
        return variance == 0 ? 1 : Estimate.normalPValue(alpha.t() * beta.t() / Math.sqrt(variance));
    }
}
