package org.abmediation.model;

import org.apache.commons.math3.special.Erf;

/**
 * A coefficient with its standard error.
 *
 * @param df the degrees of freedom of its t statistic; infinite for a z statistic
 */
public record Estimate(double value, double se, double df) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** Beyond so many degrees of freedom, t is normal to all digits that matter, and its series no longer converges. */
    private static final double MOST_DF = 1e10;

    public Estimate {
        df = df > MOST_DF ? Double.POSITIVE_INFINITY : df;
    }

    public double t() {
        return value / se;
    }

    /** The estimate of a coefficient that is larger by so much, with the same errors. */
    public Estimate plus(double shift) {
        return new Estimate(value + shift, se, df);
    }

    /** The two-sided p-value, accurate far into the tail. */
    public double pValue() {
        return Double.isInfinite(df) ? normalPValue(t()) : StudentT.pValue(t(), df);
    }

    /** The two-sided p-value of a standard normal statistic. */
    public static double normalPValue(double z) {
        return Double.isNaN(z) ? z : Erf.erfc(Math.abs(z) / Math.sqrt(2));
    }
}
