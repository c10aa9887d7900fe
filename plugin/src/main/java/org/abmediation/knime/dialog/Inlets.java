package org.abmediation.knime.dialog;

import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** What a dialog knows of the node's inputs. */
final class Inlets {
    private Inlets() {}

    /** The columns at a port; none where it is not connected, or not yet configured. */
    static Stream<DataColumnSpec> columns(NodeParametersInput input, int port) {
        return spec(input, port).stream().flatMap(DataTableSpec::stream);
    }

    private static Optional<DataTableSpec> spec(NodeParametersInput input, int port) {
        PortObjectSpec[] specs = input.getInPortSpecs();
        return port < specs.length && specs[port] instanceof DataTableSpec spec ? Optional.of(spec) : Optional.empty();
    }

    /** Whether the node can do without data, and has none. */
    static final class WithoutData implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getConstant(input ->
                    input.getInPortTypes()[0].isOptional() && spec(input, 0).isEmpty());
        }
    }

    static final class SecondConnected implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getConstant(input -> spec(input, 1).isPresent());
        }
    }
}
