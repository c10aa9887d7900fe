package org.abmediation.workflows;

import static org.abmediation.workflows.Expect.equal;
import static org.abmediation.workflows.Expect.mentions;
import static org.abmediation.workflows.Expect.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.abmediation.result.Fields;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Awkward tables and choices, and what the user is told of them. */
record InputChecks(Folders folders) {
    private static final String STRAY = "'<LOD' in row 5 (RowID 'Row4')";
    private static final List<String> FREE = List.of("bp", "tc", "ldl", "hdl", "tch", "ltg", "glu");

    /** What must hold of a node after an attempt to run it. */
    private interface Outcome {
        void check(NativeNodeContainer node) throws IOException;
    }

    List<Check> all() throws IOException {
        Diabetes clean = Diabetes.of(folders);
        Diabetes stray = clean.withIds().replacing(4, "hdl", "<LOD");
        Outcome named = node -> {
            equal(FREE, Outputs.column(node, Fields.MEDIATOR), "Mediators");
            mentions(Outputs.column(node, Fields.NOTE).get(FREE.indexOf("hdl")), STRAY);
            mentions(Flow.message(node), "'hdl'", STRAY);
            require(Dialog.of(node).choices("roles/mediators").contains("hdl"), "The dialog hides the column");
        };
        return List.of(
                maxP("stray-by-hand", stray, Diabetes.picked(FREE), named),
                maxP("stray-by-wildcard", stray, "mediators: {mode: 'WILDCARD', patternFilter: {pattern: '*'}}", named),
                maxP("stray-by-regex", stray, "mediators: {mode: 'REGEX', patternFilter: {pattern: '.+'}}", named),
                maxP(
                        "stray-by-type",
                        stray,
                        "mediators: {mode: 'TYPE', typeFilter: {selectedTypes: ['org.knime.core.data.DoubleValue', 'org.knime.core.data.IntValue']}}",
                        named),
                maxP(
                        "stray-by-unknown-columns",
                        stray,
                        "mediators: {manualFilter: {includeUnknownColumns: true}}",
                        named),
                maxP(
                        "stray-not-chosen",
                        stray,
                        Diabetes.picked(List.of("tc")),
                        node -> equal(List.of("tc"), Outputs.column(node, Fields.MEDIATOR), "Mediators")),
                maxP(
                        "stray-covariate",
                        clean.replacing(4, "age", "<LOD"),
                        Diabetes.picked(FREE),
                        refused("'age'", STRAY)),
                maxP(
                        "stray-outcome",
                        clean.replacing(4, "progression", "<LOD"),
                        Diabetes.picked(FREE),
                        refused("'progression'", STRAY)),
                maxP(
                        "two-roles",
                        clean,
                        Diabetes.picked(List.of("tc", "age")),
                        refused("'age' is both a mediator and a covariate")),
                maxP(
                        "lost-column",
                        clean,
                        Diabetes.picked(List.of("tc", "gluc")),
                        refused("no column 'gluc'", "Did you mean 'glu'?")),
                maxP("no-mediator", clean, "", refused("Choose at least one mediator")),
                maxP(
                        "missing-values",
                        clean.replacing(0, "tc", "").replacing(1, "age", ""),
                        Diabetes.picked(List.of("tc", "ldl")),
                        node -> {
                            equal(List.of("440", "441"), Outputs.column(node, Fields.N), "Rows used");
                            mentions(Flow.message(node), "'age' is missing", "missing mediator value");
                        }),
                maxP(
                        "empty-table",
                        new Diabetes(clean.lines().subList(0, 1)),
                        Diabetes.picked(FREE),
                        refused("The table is empty")),
                new Check("input/types", this::types),
                new Check("input/never-set-up", this::neverSetUp),
                new Check("input/groups", () -> groups(clean)),
                new Check("input/stray-in-rows", () -> strayInRows(clean)));
    }

    private Check maxP(String name, Diabetes data, String mediators, Outcome outcome) {
        return new Check("input/" + name, () -> {
            try (Flow flow = Flow.create(folders, name)) {
                NativeNodeContainer node =
                        flow.add("maxp", Diabetes.roles("progression", mediators), data.reader(flow));
                flow.tryToExecute();
                outcome.check(node);
            }
        });
    }

    private static Outcome refused(String... words) {
        return node -> {
            require(!node.getNodeContainerState().isExecuted(), "The node ran");
            mentions(Flow.message(node), words);
            require(!Flow.message(node).contains("Exception"), "The message is not plain: " + Flow.message(node));
        };
    }

    private void neverSetUp() throws Exception {
        try (Flow flow = Flow.create(folders, "new")) {
            refused("Choose the exposure column")
                    .check(flow.place(
                            Nodes.factory("poc-ab"), Diabetes.of(folders).reader(flow)));
        }
    }

    /** Codes that are marked as groups must give what the same groups give as text. */
    private void groups(Diabetes clean) throws Exception {
        try (Flow flow = Flow.create(folders, "groups")) {
            NativeNodeContainer data = clean.plus("code", row -> String.valueOf(row % 3))
                    .plus("site", row -> "clinic " + row % 3)
                    .reader(flow);
            String rest = "outcome: 'progression', " + Diabetes.picked(List.of("tc"));
            NativeNodeContainer text = flow.add("sobel", "roles: {exposure: 'site', " + rest + "}", data);
            NativeNodeContainer marked =
                    flow.add("sobel", "roles: {exposure: 'code', categorical: ['code'], " + rest + "}", data);
            flow.execute();
            equal(2L, Outputs.table(marked, 1).size(), "Contrasts");
            equal(Outputs.column(text, Fields.INDIRECT), Outputs.column(marked, Fields.INDIRECT), "Effects");
        }
    }

    /** A true/false exposure, and sample ids that differ only in digits that a double cannot hold. */
    private void types() throws Exception {
        long firstId = 200_000_000_000_000_001L;
        int subjects = 20;
        Random random = new Random(1);
        List<DataRow> rows = new ArrayList<>();
        StringBuilder ids = new StringBuilder("marker");
        StringBuilder values = new StringBuilder("\nm");
        for (int row = 0; row < subjects; row++) {
            rows.add(new DefaultRow(
                    "Row" + row,
                    new LongCell(firstId + row),
                    BooleanCell.BooleanCellFactory.create(row % 2 == 1),
                    new DoubleCell(random.nextGaussian())));
            ids.append(',').append(firstId + row);
            // Each exposed subject lies 3 above the one before, so alpha is 3.
            values.append(',').append(row / 2 + 3 * (row % 2));
        }
        DataTableSpec spec = new DataTableSpec(
                new String[] {"id", "treated", "y"}, new DataType[] {LongCell.TYPE, BooleanCell.TYPE, DoubleCell.TYPE});
        try (Flow flow = Flow.create(folders, "types")) {
            NativeNodeContainer node = flow.add(
                    "maxp",
                    "roles: {exposure: 'treated', outcome: 'y'}, mediatorRows: {sampleIdColumn: 'id', nameColumn: 'marker'}",
                    Stock.tableReader(flow, spec, rows),
                    Stock.reader(flow, "rows.csv", ids.append(values).toString()));
            flow.execute();
            equal(List.of("true vs false"), Outputs.column(node, Fields.CONTRAST), "The contrast");
            equal(List.of(String.valueOf(subjects)), Outputs.column(node, Fields.N), "Rows used");
            double alpha = Double.parseDouble(Outputs.column(node, Fields.ALPHA).get(0));
            require(Math.abs(alpha - 3) < 1e-9, "alpha is " + alpha);
        }
    }

    /** The word makes one sample's column text. It must cost one mediator, and an annotation column none. */
    private void strayInRows(Diabetes clean) throws Exception {
        try (Flow flow = Flow.create(folders, "rows")) {
            String rows = clean.replacing(4, "hdl", "<LOD")
                    .inRows(row -> "P" + (row + 1))
                    .replace("\n", ",panel\n");
            NativeNodeContainer subjects = clean.withIds().reader(flow);
            NativeNodeContainer whole = flow.add("maxp", Diabetes.SIX, subjects);
            NativeNodeContainer node = flow.add(
                    "maxp",
                    Diabetes.WITHOUT_MEDIATORS + ", mediatorRows: {sampleIdColumn: 'patient', nameColumn: 'marker'}",
                    subjects,
                    Stock.reader(flow, "rows.csv", rows));
            flow.execute();
            List<String> expected = new ArrayList<>(Outputs.column(whole, Fields.P_VALUE));
            expected.set(Diabetes.SERUM.indexOf("hdl"), "?");
            equal(expected, Outputs.column(node, Fields.P_VALUE), "p-values");
            mentions(Flow.message(node), "'<LOD' in sample 'P5'", "'panel'");
        }
    }
}
