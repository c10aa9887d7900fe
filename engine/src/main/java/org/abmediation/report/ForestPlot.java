package org.abmediation.report;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A few effects with their intervals, one below the other.
 *
 * @param intervalName such as "95% bootstrap interval"
 * @param testName the heading of the last column
 */
record ForestPlot(List<Entry> entries, String intervalName, String testName) {
    /** One effect, with its p- or q-value as printed. */
    record Entry(String name, String detail, double estimate, Interval interval, Verdict verdict, String test) {}

    Figure draw(String title, String subtitle) {
        Canvas canvas = new Canvas(title, subtitle);
        Axis axis = Axis.covering(
                "Indirect effect",
                entries.stream()
                        .flatMapToDouble(entry ->
                                DoubleStream.of(entry.estimate, entry.interval.lower(), entry.interval.upper())),
                6);
        RowPlot plot = RowPlot.draw(
                canvas,
                entries.stream().map(ForestPlot::label).toList(),
                List.of("Estimate", "Interval", testName),
                axis.padded());
        plot.down(Pen.GUIDE, 0);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Mark mark = entry.verdict.mark();
            canvas.line(
                    Pen.solid(mark.colour(), 2),
                    plot.at(i, entry.interval.lower()),
                    plot.at(i, entry.interval.upper()));
            canvas.mark(mark, plot.at(i, entry.estimate));
        }
        new Legend(canvas)
                .verdicts(entries.stream()
                        .filter(entry -> !Double.isNaN(entry.estimate))
                        .map(Entry::verdict)
                        .toList())
                .line(Pen.solid(Colour.MUTED, 2), intervalName);
        return canvas.figure("Each symbol is an estimate and each line its " + intervalName
                + ", which is not corrected for multiple tests. The symbol, not whether the line crosses 0, "
                + "gives the verdict.");
    }

    private static RowPlot.Label label(Entry entry) {
        return new RowPlot.Label(
                entry.name,
                entry.detail,
                List.of(
                        Numbers.estimate(entry.estimate),
                        entry.interval.text(),
                        entry.verdict == Verdict.NO_RESULT ? entry.verdict.text() : entry.test));
    }
}
