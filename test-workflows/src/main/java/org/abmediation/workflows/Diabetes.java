package org.abmediation.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The diabetes data in the shapes that the workflows need, and its roles in a dialog's notation. */
record Diabetes(List<String> lines) {
    static final List<String> SERUM = List.of("tc", "ldl", "hdl", "tch", "ltg", "glu");
    static final String CREDIT = "442 patients with diabetes, from Efron, Hastie, Johnstone and Tibshirani (2004)";
    /** The roles where the mediators come in rows. */
    static final String WITHOUT_MEDIATORS = roles("progression", "");

    static final String SIX = roles("progression", picked(SERUM));

    static Diabetes of(Folders folders) throws IOException {
        return new Diabetes(Files.readAllLines(folders.root().resolve("examples/diabetes.csv")));
    }

    static String roles(String outcome, String more) {
        return "roles: {exposure: 'bmi', outcome: '" + outcome + "', covariates: ['age', 'sex']"
                + (more.isEmpty() ? "" : ", " + more) + "}";
    }

    static String picked(List<String> mediators) {
        return "mediators: {manualFilter: {manuallySelected: ['" + String.join("', '", mediators) + "']}}";
    }

    static String with(String... mediators) {
        return roles("progression", picked(List.of(mediators)));
    }

    NativeNodeContainer reader(Flow flow) throws Exception {
        return Stock.reader(flow, "diabetes.csv", text());
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** With one more column, whose value comes from the row's index. */
    Diabetes plus(String name, IntFunction<String> value) {
        return new Diabetes(IntStream.range(0, lines.size())
                .mapToObj(line -> lines.get(line) + "," + (line == 0 ? name : value.apply(line - 1)))
                .toList());
    }

    /** With a yes/no outcome. */
    Diabetes binary() {
        return plus("fast", row -> Double.parseDouble(cell(row, "progression")) > 140 ? "yes" : "no");
    }

    Diabetes withIds() {
        return plus("patient", row -> "P" + (row + 1));
    }

    Diabetes replacing(int row, String column, String value) {
        List<String> changed = new ArrayList<>(lines);
        String[] cells = lines.get(row + 1).split(",");
        cells[position(column)] = value;
        changed.set(row + 1, String.join(",", cells));
        return new Diabetes(changed);
    }

    /** The serum values with a column for each patient, last first, so that matching by position would be wrong. */
    String inRows(IntFunction<String> id) {
        StringBuilder text = new StringBuilder("marker");
        for (int row = lines.size() - 2; row >= 0; row--) {
            text.append(',').append(id.apply(row));
        }
        for (String marker : SERUM) {
            text.append('\n').append(marker);
            for (int row = lines.size() - 2; row >= 0; row--) {
                text.append(',').append(cell(row, marker));
            }
        }
        return text.append('\n').toString();
    }

    private String cell(int row, String column) {
        return lines.get(row + 1).split(",")[position(column)];
    }

    private int position(String column) {
        return List.of(lines.get(0).split(",")).indexOf(column);
    }
}
