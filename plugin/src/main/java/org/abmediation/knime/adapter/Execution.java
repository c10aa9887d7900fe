package org.abmediation.knime.adapter;

import java.util.function.IntFunction;
import org.abmediation.run.Monitor;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

/** A running node, as the engine's monitor and as a maker of tables. */
public final class Execution implements Monitor {
    private final ExecutionContext context;

    Execution(ExecutionContext context) {
        this.context = context;
    }

    @Override
    public void progress(double share) {
        context.setProgress(share);
    }

    @Override
    public boolean isCancelled() {
        try {
            context.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    /** A table of so many rows, which are asked for in order. */
    public BufferedDataTable table(DataTableSpec spec, int rows, IntFunction<DataRow> row) {
        BufferedDataContainer container = context.createDataContainer(spec);
        try {
            for (int index = 0; index < rows; index++) {
                checkCancelled();
                container.addRowToTable(row.apply(index));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }
}
