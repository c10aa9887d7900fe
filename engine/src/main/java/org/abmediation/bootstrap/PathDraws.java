package org.abmediation.bootstrap;

import org.abmediation.regression.Estimate;

/** A path's estimate on the data, and its value and standard error in each draw: NaN where it cannot be estimated. */
public record PathDraws(Estimate estimate, double[] values, double[] errors) {}
