package org.abmediation.bootstrap;

import java.util.List;

/** One tile's refits of a model's paths. The arrays are reused once the receiver returns. */
public final class Draws {
    private final int first;
    private final Lanes lanes;
    private final List<PathDraws> paths;

    Draws(int first, Lanes lanes, List<PathDraws> paths) {
        this.first = first;
        this.lanes = lanes;
        this.paths = paths;
    }

    /** The number of the first draw. */
    public int first() {
        return first;
    }

    /** How many draws there are; the arrays may be longer. */
    public int count() {
        return lanes.width();
    }

    /** The paths, in the order in which the model was given them. */
    public List<PathDraws> paths() {
        return paths;
    }

    Lanes lanes() {
        return lanes;
    }
}
