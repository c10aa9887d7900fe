package org.abmediation.data;

/** The largest inputs that the analyses accept. Each lies well above real use. */
public final class Limits {
    public static final int ROWS = 10_000_000;
    public static final int COLUMNS = 1_000_000;
    public static final int MEDIATORS = 10_000_000;
    /** Levels of one categorical column. */
    public static final int LEVELS = 200;
    /** Coded columns of one regression model. */
    public static final int MODEL_TERMS = 1_000;

    private Limits() {}

    /** Refuses a count above its limit; {@code what} is a plural such as "rows". */
    public static void check(long count, int limit, String what, String remedy) {
        if (count > limit) {
            throw new InputException("There are " + Words.count(count) + " " + what + ", and the limit is "
                    + Words.count(limit) + ". " + remedy);
        }
    }
}
