package org.abmediation.analysis.simulation;

/** A value for each of the two paths. */
record Effect(double alpha, double beta) {
    static final Effect NONE = new Effect(0, 0);

    Effect {
        // −0 and 0 must be one key.
        alpha += 0.0;
        beta += 0.0;
    }

    Effect withoutAlpha() {
        return new Effect(0, beta);
    }

    Effect withoutBeta() {
        return new Effect(alpha, 0);
    }
}
