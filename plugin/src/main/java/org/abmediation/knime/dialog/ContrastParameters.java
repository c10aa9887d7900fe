package org.abmediation.knime.dialog;

import org.abmediation.option.Options;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;

/** The parameters of a node that estimates the effect of a change in the exposure. */
public abstract class ContrastParameters extends AnalysisParameters {
    @Layout(Sections.Model.class)
    @Persist(configKey = "reference-level")
    @Widget(
            title = "Reference level",
            description =
                    "Optional. The exposure's value that effects are measured from: a group such as <tt>placebo</tt>, or a number. If empty, the first group in alphabetical order, or 0; where the effect depends on this value and 0 lies outside the data, about the mean. The column <i>Contrast</i> says which.")
    String referenceLevel = Options.REFERENCE_LEVEL.defaultValue();

    @Layout(Sections.Model.class)
    @Persist(configKey = "exposure-level")
    @Widget(
            title = "Exposure level",
            description =
                    "Optional. The exposure's value that is compared with the reference. If empty, every other group, or one unit above the reference.")
    String exposureLevel = Options.EXPOSURE_LEVEL.defaultValue();

    @Layout(Sections.Test.class)
    @Persist(configKey = "level")
    @Widget(title = "Significance level", description = Help.LEVEL)
    double level = Options.LEVEL.defaultValue();
}
