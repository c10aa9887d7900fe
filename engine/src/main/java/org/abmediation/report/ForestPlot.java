package org.abmediation.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable.Row;

/** Each mediator's indirect effect with its interval, for a few mediators. */
final class ForestPlot {
    private ForestPlot() {}

    static Figure of(Tests tests, List<Row> rows, String title, String subtitle) {
        Canvas canvas = new Canvas(title, subtitle);
        Axis axis = Axis.covering(
                "Indirect effect",
                rows.stream()
                        .flatMapToDouble(row -> DoubleStream.of(
                                row.number(Fields.INDIRECT),
                                tests.interval(row).lower(),
                                tests.interval(row).upper())),
                6);
        RowPlot plot = RowPlot.draw(
                canvas,
                rows.stream().map(row -> label(tests, row)).toList(),
                List.of("Estimate", Numbers.confidence(tests.level()) + " interval", "q-value"),
                axis.padded());
        plot.down(Pen.GUIDE, 0);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Mark mark = tests.verdict(row).mark();
            Interval interval = tests.interval(row);
            canvas.line(Pen.solid(mark.colour(), 2), plot.at(i, interval.lower()), plot.at(i, interval.upper()));
            double indirect = row.number(Fields.INDIRECT);
            if (!Double.isNaN(indirect)) {
                canvas.mark(mark, plot.at(i, indirect));
            }
        }
        new Legend(canvas)
                .verdicts(rows.stream().map(tests::verdict).toList())
                .line(Pen.solid(Colour.MUTED, 2), tests.intervalName());
        return canvas.figure("Each symbol is an estimate and each line its " + tests.intervalName()
                + ", which is not corrected for multiple tests. The symbol's shape, not whether the line crosses 0, "
                + "gives the verdict.");
    }

    private static RowPlot.Label label(Tests tests, Row row) {
        return new RowPlot.Label(
                row.text(Fields.MEDIATOR),
                tests.hasSeveralContrasts() ? row.text(Fields.CONTRAST) : "",
                List.of(
                        Numbers.estimate(row.number(Fields.INDIRECT)),
                        tests.interval(row).text(),
                        tests.verdict(row) == Verdict.NO_RESULT
                                ? Verdict.NO_RESULT.text()
                                : Numbers.p(row.number(Fields.Q_VALUE), tests.draws(row))));
    }
}
