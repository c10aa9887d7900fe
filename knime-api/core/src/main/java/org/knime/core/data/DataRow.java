package org.knime.core.data;

import java.util.stream.Stream;

public interface DataRow {
    RowKey getKey();

    DataCell getCell(int index);

    Stream<DataCell> stream();
}
