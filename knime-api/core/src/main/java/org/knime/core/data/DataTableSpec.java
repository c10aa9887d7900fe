package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec(DataColumnSpec... columns) {}

    public native int findColumnIndex(String name);

    public native String[] getColumnNames();

    public native DataColumnSpec getColumnSpec(int index);

    public native Stream<DataColumnSpec> stream();
}
