package org.abmediation.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;

/** The sections of every dialog, in order. KNIME leaves out those that are empty. */
public interface Sections {
    /** The mediators come last, so that their list holds only the columns that are left. */
    @Section(title = "Roles")
    @Effect(predicate = Inlets.WithoutData.class, type = Effect.EffectType.HIDE)
    interface Roles {
        interface Exposure {}

        @After(Exposure.class)
        interface Outcome {}

        @After(Outcome.class)
        interface Covariates {}

        @After(Covariates.class)
        interface Mediators {}
    }

    @Section(title = "Mediators in rows")
    @After(Roles.class)
    @Effect(predicate = Inlets.SecondConnected.class, type = Effect.EffectType.SHOW)
    interface MediatorRows {}

    @Section(title = "What to simulate")
    @After(MediatorRows.class)
    interface Scenarios {}

    @Section(title = "Model")
    @After(Scenarios.class)
    interface Model {}

    @Section(title = "Test")
    @After(Model.class)
    interface Test {}

    @Section(title = "Report")
    @After(Test.class)
    interface Report {}

    @Advanced
    @Section(title = "Bootstrap")
    @After(Report.class)
    interface Bootstrap {}

    @Advanced
    @Section(title = "Computation")
    @After(Bootstrap.class)
    interface Computation {}
}
