package org.abmediation.model;

import org.apache.commons.math3.special.Beta;

/** Student's t law with finite degrees of freedom. */
final class StudentT {
    /** From so many on, four terms of Stirling's series give the density's constant to all digits. */
    private static final double MANY_DF = 60;
    /** Further out, taking the centre from 1 would lose more than three digits. */
    private static final double CENTRE = 3;

    private StudentT() {}

    /** The two-sided p-value, accurate far into the tail. */
    static double pValue(double t, double df) {
        double squared = t * t;
        if (df >= MANY_DF && Math.abs(t) < CENTRE) {
            return 1 - centre(Math.abs(t), df);
        }
        return squared < 1
                ? 1 - Beta.regularizedBeta(squared / (df + squared), 0.5, df / 2)
                : Beta.regularizedBeta(df / (df + squared), df / 2, 0.5);
    }

    /**
     * The probability between −t and t, by the incomplete beta function's power series. Nearly all of an
     * omics study's statistics come here, where the library's continued fraction takes several times as long.
     */
    private static double centre(double t, double df) {
        double x = t * t / (df + t * t);
        double sum = 0;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k += 2) {
            sum += term;
            term *= x * (df + k) / (k + 2);
        }
        return 2 * t * density(t, df) * sum;
    }

    private static double density(double t, double df) {
        double small = 1 / (df * df);
        double logConstant = (-1.0 / 4 + small * (1.0 / 24 + small * (-1.0 / 20 + small * 17 / 112))) / df;
        return StrictMath.exp(logConstant - (df + 1) / 2 * StrictMath.log1p(t * t / df)) / Math.sqrt(2 * Math.PI);
    }
}
