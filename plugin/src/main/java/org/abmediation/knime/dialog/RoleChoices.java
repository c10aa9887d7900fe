package org.abmediation.knime.dialog;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The columns that a dialog offers for each role. They follow the choices made above them. */
final class RoleChoices {
    private RoleChoices() {}

    interface Exposure extends ParameterReference<String> {}

    interface Outcome extends ParameterReference<String> {}

    interface Covariates extends ParameterReference<String[]> {}

    /** The first input's columns of some kind. */
    abstract static class OfKind implements ColumnChoicesProvider {
        private final Predicate<DataColumnSpec> kind;

        OfKind(Predicate<DataColumnSpec> kind) {
            this.kind = kind;
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Inlets.columns(input, 0).filter(kind).toList();
        }
    }

    static final class Usable extends OfKind {
        Usable() {
            super(ColumnKinds::isUsable);
        }
    }

    static final class LinearOutcomes extends OfKind {
        LinearOutcomes() {
            super(ColumnKinds::mayHoldNumbers);
        }
    }

    static final class GlmOutcomes extends OfKind {
        GlmOutcomes() {
            super(ColumnKinds::mayHoldNumbersOrTwoLevels);
        }
    }

    /** The exposure and the covariates. */
    static final class Predictors implements ColumnChoicesProvider {
        private Supplier<Set<String>> chosen = Set::of;

        @Override
        public void init(StateProviderInitializer initializer) {
            chosen = predictors(initializer);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            Set<String> names = chosen.get();
            return Inlets.columns(input, 0)
                    .filter(column -> names.contains(column.getName()))
                    .toList();
        }
    }

    /** The columns of some kind that have no other role. */
    abstract static class Mediators extends OfKind {
        private Supplier<Set<String>> predictors = Set::of;
        private Supplier<String> outcome = () -> "";

        Mediators(Predicate<DataColumnSpec> kind) {
            super(kind);
        }

        @Override
        public void init(StateProviderInitializer initializer) {
            predictors = predictors(initializer);
            outcome = initializer.computeFromValueSupplier(Outcome.class);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            Set<String> taken = new HashSet<>(predictors.get());
            taken.add(outcome.get());
            return super.columnChoices(input).stream()
                    .filter(column -> !taken.contains(column.getName()))
                    .toList();
        }
    }

    static final class LinearMediators extends Mediators {
        LinearMediators() {
            super(ColumnKinds::mayHoldNumbers);
        }
    }

    static final class GlmMediators extends Mediators {
        GlmMediators() {
            super(ColumnKinds::mayHoldNumbersOrTwoLevels);
        }
    }

    private static Supplier<Set<String>> predictors(StateProvider.StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        Supplier<String> exposure = initializer.computeFromValueSupplier(Exposure.class);
        Supplier<String[]> covariates = initializer.computeFromValueSupplier(Covariates.class);
        return () -> Stream.concat(
                        Stream.ofNullable(exposure.get()),
                        Stream.ofNullable(covariates.get()).flatMap(Arrays::stream))
                .collect(Collectors.toSet());
    }
}
