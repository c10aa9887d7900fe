package org.abmediation.report;

/** Sentences that keep a reader from taking a result for more, or less, than it is. */
final class Explanations {
    static final String NOT_DETECTED =
            "'Not detected' does not mean that there is no effect: " + "the study may be too small to show it.";
    static final String LEAD = "That is a lead to follow up in new data, not a finding to report.";
    static final String CAUSAL =
            "These are associations. They are causal effects only under the assumptions listed below.";

    private Explanations() {}

    /** "a rise of 2.5 in 'x'". */
    static String shift(double effect, String scale) {
        return (effect < 0 ? "a fall of " : "a rise of ") + Numbers.estimate(Math.abs(effect)) + " in " + scale;
    }

    /** The indirect effect as a share of the total, explained where it is no share. */
    static String proportion(double proportion, double total) {
        if (!Double.isFinite(proportion)) {
            return "";
        }
        String whole = "the total effect of " + Numbers.estimate(total);
        if (proportion < 0) {
            return " It runs against " + whole + ", so the proportion mediated is negative ("
                    + Numbers.estimate(proportion) + ") and is not a share.";
        }
        return proportion > 1
                ? " It is larger than " + whole + " because the remaining paths run the other way, so the "
                        + "proportion mediated is above 1 (" + Numbers.estimate(proportion) + ") and is not a share."
                : " That is " + Numbers.percent(proportion) + " of " + whole + ".";
    }

    static String floor(double draws) {
        return "A p-value written with ≤ is at the bootstrap's floor: " + Numbers.count(draws)
                + " draws cannot give a smaller one.";
    }

    /** For an interval that holds 0 beside a test that rejects. */
    static String disagreement(String whose, boolean adaptive) {
        return "The interval " + whose + " holds 0 although the test rejects. That is no error: the interval "
                + (adaptive
                        ? "belongs to the classical bootstrap, which is more cautious than the adaptive test."
                        : "rests on Sobel's normal approximation, which is more cautious than this test.");
    }
}
