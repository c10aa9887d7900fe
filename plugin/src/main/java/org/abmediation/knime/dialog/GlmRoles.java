package org.abmediation.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** The roles in generalised linear models, where mediators and outcome may also have two levels. */
@LoadDefaultsForAbsentFields
public final class GlmRoles extends RoleParameters {
    @Layout(Sections.Roles.Outcome.class)
    @Widget(
            title = "Outcome",
            description =
                    "The result that you want to explain: a number, or yes/no as two numbers, two words or true/false.")
    @ChoicesProvider(RoleChoices.GlmOutcomes.class)
    @ValueReference(RoleChoices.Outcome.class)
    String outcome = "";

    @Layout(Sections.Roles.Mediators.class)
    @Widget(
            title = "Mediators",
            description =
                    "The columns that may carry the effect from the exposure to the outcome: measurements, counts, or yes/no."
                            + MEDIATORS_HELP)
    @ChoicesProvider(RoleChoices.GlmMediators.class)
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
        return true;
    }
}
