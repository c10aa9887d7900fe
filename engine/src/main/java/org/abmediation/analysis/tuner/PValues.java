package org.abmediation.analysis.tuner;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/**
 * The p-values of one test over the outer resamples. With B inner draws they are multiples of 2 / (B + 1), and a
 * calibrated test's distribution function meets the uniform one only there. So the Kolmogorov–Smirnov distances are
 * taken at those points; between them, every bootstrap test would look conservative.
 */
public final class PValues {
    /** The level of every test in the tuner's rule. */
    private static final double RULE_LEVEL = 0.01;

    private static final double ROUNDING = 1e-9;

    private final double[] sorted;
    private final double shortfall;
    private final double excess;

    PValues(double[] values, int innerDraws) {
        sorted = values.clone();
        Arrays.sort(sorted);
        double step = 2.0 / (innerDraws + 1);
        double under = 0;
        double over = 0;
        for (int i = 0; i < sorted.length; i++) {
            double previousPoint = step * (Math.ceil(sorted[i] / step - ROUNDING) - 1);
            under = Math.max(under, previousPoint - (double) i / sorted.length);
            over = Math.max(over, (i + 1.0) / sorted.length - sorted[i]);
        }
        shortfall = under;
        excess = over;
    }

    public int size() {
        return sorted.length;
    }

    /** The p-value with so many before it, in ascending order. */
    public double get(int rank) {
        return sorted[rank];
    }

    public double rejectionRate(double level) {
        return (double) rejections(level) / size();
    }

    /** The two-sided Kolmogorov–Smirnov distance from uniform p-values. */
    public double distance() {
        return Math.max(shortfall, excess);
    }

    boolean passesAsUniform() {
        return twoSidedTail(distance()) > RULE_LEVEL;
    }

    /** Whether the p-values are larger than uniform ones. This far out, one side has half the tail of both. */
    boolean isConservative() {
        return twoSidedTail(shortfall) / 2 <= RULE_LEVEL;
    }

    /** Whether a one-sided binomial test finds more rejections at a level than this rate explains. */
    boolean rejectsMoreThan(double rate, double level) {
        return 1 - new BinomialDistribution(null, size(), rate).cumulativeProbability(rejections(level) - 1)
                <= RULE_LEVEL;
    }

    private int rejections(double level) {
        return (int) Arrays.stream(sorted).filter(p -> p <= level).count();
    }

    private double twoSidedTail(double distance) {
        return 1 - new KolmogorovSmirnovTest().cdf(distance, size());
    }
}
