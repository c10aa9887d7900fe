package org.abmediation.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.abmediation.data.Roles;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Which column plays which part. Subclasses add the outcome and the mediators, whose types depend on the model. */
public abstract class RoleParameters implements NodeParameters {
    static final String MEDIATORS_HELP =
            " Pick them by hand, or by a pattern such as <tt>lipid_*</tt>, or by type. The list leaves out the columns that have another role, and so do patterns and types. A column of numbers that KNIME has read as text, because of an entry such as <tt>&lt;LOD</tt>, is never passed over: the node names the cell. The list is not used when a second input holds the mediators.";

    @Layout(Sections.Roles.Exposure.class)
    @Widget(
            title = "Exposure",
            description =
                    "The presumed cause, such as a treatment or a dose: numbers, text or true/false. Text is taken as groups, and each group is compared with the reference level.")
    @ChoicesProvider(RoleChoices.Usable.class)
    @ValueReference(RoleChoices.Exposure.class)
    String exposure = "";

    @Layout(Sections.Roles.Covariates.class)
    @Widget(
            title = "Covariates",
            description =
                    "Optional. What to adjust for, such as age and sex: everything that may influence two of exposure, mediator and outcome. Do not add a variable that the exposure itself changes. Text is taken as groups.")
    @ChoicesProvider(RoleChoices.Usable.class)
    @ValueReference(RoleChoices.Covariates.class)
    String[] covariates = {};

    @Layout(Sections.Roles.Covariates.class)
    @Widget(
            title = "Numbers that stand for groups",
            description =
                    "Optional. The exposure or covariates whose numbers are codes, such as 1, 2 and 3 for three clinics. They are taken as categorical, not as amounts.")
    @ChoicesProvider(RoleChoices.Predictors.class)
    String[] categorical = {};

    abstract String outcome();

    public abstract ColumnFilter mediators();

    /** Whether text with two levels can be a mediator. */
    public abstract boolean takesTwoLevels();

    /** The columns with a role other than mediator. */
    public final List<String> others() {
        return Stream.concat(Stream.of(exposure, outcome()), Arrays.stream(covariates))
                .toList();
    }

    /** The roles with these mediators, checked. */
    public final Roles with(List<String> mediators) {
        // An emptied dropdown is saved as null.
        return new Roles(
                Objects.toString(exposure, ""),
                mediators,
                Objects.toString(outcome(), ""),
                List.of(covariates),
                Set.copyOf(List.of(categorical)));
    }
}
