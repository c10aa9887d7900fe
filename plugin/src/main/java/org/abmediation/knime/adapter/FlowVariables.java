package org.abmediation.knime.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.abmediation.data.Words;
import org.abmediation.result.Result;
import org.knime.core.node.Node;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** The flow variables that a node takes from its result. */
public final class FlowVariables {
    static final FlowVariables NONE = new FlowVariables(Map.of());

    private final Map<String, ToDoubleFunction<Result>> values;

    private FlowVariables(Map<String, ToDoubleFunction<Result>> values) {
        this.values = values;
    }

    public static FlowVariables of(String name, ToDoubleFunction<Result> value) {
        return new FlowVariables(Map.of(name, value));
    }

    /** Lets later nodes' dialogs offer the variables before this node has run. */
    void announce() {
        values.keySet().forEach(name -> push(name, 0));
    }

    /** Sets the variables, and returns a warning for each that KNIME did not take. */
    List<String> publish(Result result) {
        List<String> warnings = new ArrayList<>();
        values.forEach((name, value) -> {
            if (!push(name, value.applyAsDouble(result))) {
                warnings.add("This version of KNIME did not take the flow variable " + Words.quote(name)
                        + ". Take the value from the first table, with Table Row to Variable.");
            }
        });
        return warnings;
    }

    /** KNIME's node API has no way to set a variable. This way is public but not promised, so it may vanish. */
    private static boolean push(String name, double value) {
        try {
            NativeNodeContainer node =
                    (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
            Node.invokePushFlowVariable(node.getNodeModel(), new FlowVariable(name, value));
            return true;
        } catch (LinkageError e) {
            return false;
        }
    }
}
