package org.abmediation.analysis.simulation;

import java.util.stream.IntStream;

/** How a path is spread over the mediators of the joint design. */
public enum Spread {
    ALL,
    FIRST_HALF,
    SECOND_HALF,
    /** Positive in the first half, negative in the second. */
    OPPOSITE;

    /** Each mediator's multiple of the path. */
    double[] factors(int mediators) {
        return IntStream.range(0, mediators)
                .mapToDouble(j -> factor(2 * j < mediators))
                .toArray();
    }

    private double factor(boolean firstHalf) {
        return switch (this) {
            case ALL -> 1;
            case FIRST_HALF -> firstHalf ? 1 : 0;
            case SECOND_HALF -> firstHalf ? 0 : 1;
            case OPPOSITE -> firstHalf ? 1 : -1;
        };
    }
}
