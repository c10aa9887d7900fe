package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import org.abmediation.analysis.glm.GlmFields;
import org.abmediation.data.Words;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;

/** Chooses the plots for tests of single mediators by their number. */
record MediatorFigures(Tests tests) {
    private static final int FOREST_ROWS = 20;
    private static final int BESIDE_VOLCANO = 10;

    List<Figure> all() {
        ResultTable table = tests.table();
        if (tests.tested() == 0) {
            String reason = table.rows() == 0 ? "" : table.row(0).text(Fields.NOTE);
            return List.of(Figure.empty("Indirect effects", "No mediator could be tested. " + reason));
        }
        if (table.rows() == 1) {
            return List.of(paths(table.row(0)));
        }
        if (table.rows() <= FOREST_ROWS) {
            return List.of(forest(tests.shown(FOREST_ROWS)).draw("Indirect effect of each mediator", scale()));
        }
        String title = "The " + Words.count(BESIDE_VOLCANO, tests.noun()) + " with the strongest evidence";
        return List.of(
                VolcanoPlot.of(tests, scale()),
                forest(tests.best(BESIDE_VOLCANO)).draw(title, ""));
    }

    private ForestPlot forest(List<Row> rows) {
        return new ForestPlot(
                rows.stream()
                        .map(row -> new ForestPlot.Entry(
                                row.text(Fields.MEDIATOR),
                                tests.hasSeveralContrasts() ? row.text(Fields.CONTRAST) : "",
                                row.number(Fields.INDIRECT),
                                tests.interval(row),
                                tests.verdict(row),
                                tests.q(row)))
                        .toList(),
                tests.intervalName(),
                "q-value");
    }

    private String scale() {
        String change = tests.hasSeveralContrasts()
                ? "each contrast of " + Names.exposure(tests.result())
                : Names.change(tests.result(), tests.table().row(0).text(Fields.CONTRAST));
        return "Change in " + tests.scale() + " for " + change;
    }

    private Figure paths(Row row) {
        Canvas canvas = new Canvas("Path diagram", scale());
        List<String> summary = new ArrayList<>();
        summary.add("Indirect effect " + Numbers.estimate(row.number(Fields.INDIRECT)));
        if (tests.interval(row).exists()) {
            summary.add(tests.intervalName() + " " + tests.interval(row).text());
        }
        summary.add(Numbers.stated("p", tests.p(row)));
        new PathDiagram(
                        Names.roles(tests.result()),
                        row.text(Fields.MEDIATOR),
                        arrow("α", row, Fields.ALPHA, Fields.SE_ALPHA, Fields.P_ALPHA),
                        arrow("β", row, Fields.BETA, Fields.SE_BETA, Fields.P_BETA),
                        PathDiagram.Arrow.direct(row))
                .draw(canvas, tests.verdict(row), summary);
        String level = Numbers.brief(tests.level());
        new Legend(canvas)
                .line(PathDiagram.Arrow.tested(List.of(), true).pen(), "path with p ≤ " + level)
                .line(PathDiagram.Arrow.tested(List.of(), false).pen(), "path with p > " + level)
                .line(PathDiagram.Arrow.untested(List.of()).pen(), "not tested");
        return canvas.figure("α is the exposure's coefficient in the mediator's model and β the mediator's in the "
                + "outcome's model. The indirect effect runs along both."
                + (tests.table().has(GlmFields.SCALE)
                        ? " In a logistic or Poisson model a coefficient is a log odds ratio or a log rate ratio, "
                                + "and the indirect effect is not simply α × β."
                        : ""));
    }

    private PathDiagram.Arrow arrow(String symbol, Row row, Field estimate, Field error, Field pValue) {
        return PathDiagram.Arrow.tested(
                List.of(
                        symbol + " = " + Numbers.estimate(row.number(estimate)),
                        "SE " + Numbers.estimate(row.number(error)),
                        Numbers.stated("p", Numbers.p(row.number(pValue)))),
                row.number(pValue) <= tests.level());
    }
}
