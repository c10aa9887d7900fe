package org.abmediation.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** The roles in linear models, where mediators and outcome are numbers. */
@LoadDefaultsForAbsentFields
public final class LinearRoles extends RoleParameters {
    @Layout(Sections.Roles.Outcome.class)
    @Widget(
            title = "Outcome",
            description =
                    "The result that you want to explain. It must be a number; for a yes/no outcome use the GLM-NIE Test.")
    @ChoicesProvider(RoleChoices.LinearOutcomes.class)
    @ValueReference(RoleChoices.Outcome.class)
    String outcome = "";

    @Layout(Sections.Roles.Mediators.class)
    @Widget(
            title = "Mediators",
            description = "The columns of numbers that may carry the effect from the exposure to the outcome."
                    + MEDIATORS_HELP)
    @ChoicesProvider(RoleChoices.LinearMediators.class)
    @Effect(predicate = Inlets.SecondConnected.class, type = Effect.EffectType.HIDE)
    ColumnFilter mediators = new ColumnFilter();

    @Override
    String outcome() {
        return outcome;
    }

    @Override
    public ColumnFilter mediators() {
        return mediators;
    }

    @Override
    public boolean takesTwoLevels() {
        return false;
    }
}
