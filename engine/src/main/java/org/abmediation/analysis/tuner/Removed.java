package org.abmediation.analysis.tuner;

import java.util.List;
import org.abmediation.option.Option;

/** The four data sets of the double bootstrap, named by the paths that were set to 0. */
public enum Removed {
    ALPHA,
    BETA,
    BOTH,
    NONE;

    /** The sets in which the null holds while the other path stays as observed. */
    static final List<Removed> ONE_PATH = List.of(ALPHA, BETA);

    /** As it stands in the tables. */
    public String text() {
        return Option.word(this);
    }

    boolean lacksAlpha() {
        return this == ALPHA || this == BOTH;
    }

    boolean lacksBeta() {
        return this == BETA || this == BOTH;
    }
}
