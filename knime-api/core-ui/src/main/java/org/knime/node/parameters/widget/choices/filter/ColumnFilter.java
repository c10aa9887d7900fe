package org.knime.node.parameters.widget.choices.filter;

import java.util.List;
import org.knime.core.data.DataColumnSpec;

public final class ColumnFilter {
    public ColumnFilter() {}

    public native String[] filter(List<DataColumnSpec> choices);

    public native String[] getMissingSelected(List<DataColumnSpec> choices);
}
