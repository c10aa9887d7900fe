package org.abmediation.analysis;

import java.util.List;

/** Every analysis, in the order in which users meet them. */
public final class Analyses {
    public static final List<Analysis> ALL = List.of(
            LinearAnalysis.POC_AB,
            LinearAnalysis.JS_AB,
            LinearAnalysis.MAXP,
            LinearAnalysis.SOBEL,
            new JointAb(),
            new GlmNie(),
            new Tuner(),
            new Sensitivity(),
            new Screening(),
            new Simulator());

    private Analyses() {}
}
