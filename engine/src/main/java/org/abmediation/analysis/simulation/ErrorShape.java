package org.abmediation.analysis.simulation;

/** The distribution of the two models' errors. */
public enum ErrorShape {
    NORMAL,
    /** Exponential, with skewness 2. */
    SKEWED,
    /** The mediator's variance grows with the exposure, and the outcome's with the mediator's distance from its mean. */
    HETEROSCEDASTIC
}
