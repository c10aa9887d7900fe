package org.abmediation.analysis.tuner;

/** The confirmatory verdict: which of the two paths the data suggest to be real. */
public enum PathPattern {
    NEITHER("neither path"),
    ALPHA_ONLY("alpha only"),
    BETA_ONLY("beta only"),
    BOTH("both paths");

    private final String text;

    PathPattern(String text) {
        this.text = text;
    }

    public static PathPattern of(boolean alpha, boolean beta) {
        if (alpha) {
            return beta ? BOTH : ALPHA_ONLY;
        }
        return beta ? BETA_ONLY : NEITHER;
    }

    /** As it stands in the table. */
    public String text() {
        return text;
    }
}
