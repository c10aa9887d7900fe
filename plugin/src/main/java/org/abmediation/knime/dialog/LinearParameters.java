package org.abmediation.knime.dialog;

import org.abmediation.option.Options;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;

/** What the four linear tests of single mediators share. */
public abstract class LinearParameters extends ContrastParameters {
    LinearRoles roles = new LinearRoles();

    @Persist(configKey = "mediator-rows")
    MediatorRowsParameters mediatorRows = new MediatorRowsParameters();

    @Layout(Sections.Model.class)
    @Persist(configKey = "adjust-for-other-mediators")
    @Widget(title = "Adjust for the other mediators", description = Help.ADJUST_FOR_OTHERS)
    boolean adjustForOthers = Options.ADJUST_FOR_OTHERS.defaultValue();

    @Layout(Sections.Model.class)
    @Persist(configKey = "interaction")
    @Widget(
            title = "Exposure-mediator interaction",
            description =
                    "Let the mediator's effect on the outcome depend on the exposure. The indirect effect is then given at both the exposure level and the reference level, so set both for a numeric exposure. This is our extension of the published tests.")
    boolean interaction = Options.INTERACTION.defaultValue();

    @Layout(Sections.Computation.class)
    @Persist(configKey = "threads")
    @Widget(title = "Threads", description = Help.THREADS)
    int threads = Options.THREADS.defaultValue();

    @Override
    public final RoleParameters roles() {
        return roles;
    }

    @Override
    public final MediatorRowsParameters mediatorRows() {
        return mediatorRows;
    }
}
