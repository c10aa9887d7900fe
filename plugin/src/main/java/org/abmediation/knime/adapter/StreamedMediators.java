package org.abmediation.knime.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abmediation.data.Column;
import org.abmediation.data.InputException;
import org.abmediation.data.MediatorRows;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.Table;
import org.abmediation.data.TextColumn;
import org.abmediation.data.Words;
import org.abmediation.knime.dialog.role.ColumnKinds;
import org.abmediation.knime.dialog.role.MediatorRowsParameters;
import org.abmediation.run.Monitor;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;

/** The second input, handed to the engine one row at a time. */
final class StreamedMediators implements MediatorRows, AutoCloseable {
    private final String idColumn;
    private final int namePosition;
    private final List<String> sampleIds;
    /** The columns of samples that have a subject. Annotations such as a gene's name are never read. */
    private final List<Sample> samples = new ArrayList<>();

    private final double[] values;
    private final long rows;
    private final Monitor monitor;
    private final CloseableRowIterator iterator;
    private long read;

    private record Sample(int index, int position, boolean isNumber) {}

    StreamedMediators(BufferedDataTable table, MediatorRowsParameters parameters, Table subjects, Monitor monitor) {
        DataTableSpec spec = table.getDataTableSpec();
        idColumn = parameters.sampleIdColumn();
        namePosition = InputTables.position(spec, parameters.nameColumn());
        sampleIds = Arrays.stream(spec.getColumnNames())
                .filter(name -> spec.findColumnIndex(name) != namePosition)
                .toList();
        Set<String> known = IntStream.range(0, subjects.rows())
                .mapToObj(subjects.column(idColumn)::text)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (int index = 0; index < sampleIds.size(); index++) {
            if (known.contains(sampleIds.get(index).strip())) {
                int position = spec.findColumnIndex(sampleIds.get(index));
                samples.add(new Sample(index, position, ColumnKinds.isNumber(spec.getColumnSpec(position))));
            }
        }
        values = new double[sampleIds.size()];
        this.monitor = monitor;
        rows = table.size();
        iterator = table.iterator();
    }

    @Override
    public String idColumn() {
        return idColumn;
    }

    @Override
    public List<String> sampleIds() {
        return sampleIds;
    }

    @Override
    public @Nullable Column next() {
        monitor.checkCancelled();
        if (!iterator.hasNext()) {
            return null;
        }
        DataRow row = iterator.next();
        read++;
        String name = InputTables.text(row, namePosition);
        if (name == null || name.isBlank()) {
            throw new InputException("The mediator in row " + read + " (RowID "
                    + Words.quote(row.getKey().getString())
                    + ") of the second input has no name. Give it one, or take the names from the RowIDs.");
        }
        Arrays.fill(values, Double.NaN);
        for (Sample sample : samples) {
            if (sample.isNumber()) {
                values[sample.index()] = InputTables.number(row.getCell(sample.position()));
                continue;
            }
            // One stray word makes KNIME read a whole sample as text. The other mediators keep their numbers.
            String text = InputTables.text(row, sample.position());
            if (text != null && !text.isBlank()) {
                values[sample.index()] = TextColumn.parse(text.strip());
                if (Double.isNaN(values[sample.index()])) {
                    return asText(name, row);
                }
            }
        }
        return new NumberColumn(name, values);
    }

    @Override
    public double shareRead() {
        return rows == 0 ? 1 : (double) read / rows;
    }

    @Override
    public void close() {
        iterator.close();
    }

    private Column asText(String name, DataRow row) {
        TextColumn column = new TextColumn(name, new String[sampleIds.size()]);
        samples.forEach(sample -> column.values()[sample.index()] = InputTables.text(row, sample.position()));
        return column;
    }
}
