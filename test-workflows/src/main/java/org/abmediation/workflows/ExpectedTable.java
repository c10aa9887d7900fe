package org.abmediation.workflows;

import static org.abmediation.workflows.Expect.equal;
import static org.abmediation.workflows.Expect.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.abmediation.analysis.Analyses;
import org.abmediation.data.TextColumn;
import org.abmediation.option.Options;
import org.abmediation.option.Settings;
import org.abmediation.result.Field;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NodeContainer;

/** A file PORT.SOURCE.csv in expected/. The command line's have all columns, and R's some; both name them by key. */
record ExpectedTable(Path file) {
    private static final double TOLERANCE = 1e-9;
    /** Fits that iterate stop at slightly different points in R and here. */
    private static final double GLM_TOLERANCE = 1e-6;

    void compareWith(NodeContainer node) throws IOException {
        String[] parts = file.getFileName().toString().split("\\.");
        BufferedDataTable table = Outputs.table(node, Integer.parseInt(parts[0]));
        List<String> labels = List.of(table.getDataTableSpec().getColumnNames());
        boolean fromR = "r".equals(parts[1]);
        double tolerance = fromR && node.getName().equals(Nodes.title("glm-nie")) ? GLM_TOLERANCE : TOLERANCE;
        List<DataRow> rows = Outputs.rows(table);
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().build().parse(Files.newBufferedReader(file))) {
            List<CSVRecord> records = parser.getRecords();
            require(!records.isEmpty(), file + " is empty");
            equal(records.size(), rows.size(), "Rows against " + file.getFileName());
            List<String> keys = parser.getHeaderNames();
            List<String> expected = keys.stream().map(key -> label(key, labels)).toList();
            if (!fromR) {
                // Loop End adds a column of its own, which Combine Chunks must pass through.
                equal(
                        expected,
                        labels.stream()
                                .filter(label -> !"Iteration".equals(label))
                                .toList(),
                        "Columns");
            }
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < keys.size(); column++) {
                    String text = records.get(row).get(column);
                    DataCell cell = rows.get(row).getCell(labels.indexOf(expected.get(column)));
                    require(
                            agrees(text, cell, tolerance),
                            file.getFileName() + ", row " + (row + 1) + ", " + keys.get(column) + ": expected '" + text
                                    + "', but found '" + cell + "'");
                }
            }
        }
    }

    private static boolean agrees(String expected, DataCell cell, double tolerance) {
        if (cell.isMissing()) {
            return expected.isEmpty();
        }
        if (cell instanceof DoubleValue number) {
            double value = TextColumn.parse(expected);
            return Math.abs(number.getDoubleValue() - value) <= tolerance * Math.abs(value);
        }
        // The command line guards text that a spreadsheet would run as a formula.
        return expected.equals(cell.toString()) || expected.equals("'" + cell);
    }

    private static String label(String key, List<String> labels) {
        Settings widest = Settings.defaults().with(Options.INTERACTION, true);
        return Analyses.ALL.stream()
                .flatMap(analysis -> analysis.specs(widest).stream())
                .flatMap(table -> table.fields().stream())
                .filter(field -> field.key().equals(key) && labels.contains(field.label()))
                .map(Field::label)
                .findFirst()
                .orElseThrow(() -> new AssertionError("The node's table has no column for " + key));
    }
}
