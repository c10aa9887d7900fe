package org.abmediation.analysis.glm;

import org.abmediation.bootstrap.Resamples;
import org.abmediation.data.Study;
import org.abmediation.option.Settings;

/** What all mediators of a run share. */
record Plan(
        Study study,
        Variable outcome,
        FamilyChoice mediatorFamily,
        Profile profile,
        Settings settings,
        Resamples resamples) {}
