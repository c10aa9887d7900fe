package org.abmediation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.abmediation.result.Field;
import org.abmediation.result.ResultTable.Row;

/** The look of one of several curves. Curves differ in their symbol or their line, not only in colour. */
record Series(Pen pen, Mark mark) {
    static final List<Series> ALL = List.of(
            of(Colour.BLUE, Mark.Shape.SMALL_CIRCLE),
            of(Colour.GREEN, Mark.Shape.SQUARE),
            of(Colour.PURPLE, Mark.Shape.DIAMOND),
            of(Colour.SKY, Mark.Shape.WEDGE));
    static final Series FALSE_POSITIVES =
            new Series(new Pen(Colour.VERMILION, 1.6, true), new Mark(Mark.Shape.TRIANGLE, Colour.VERMILION, false));

    private static Series of(Colour colour, Mark.Shape shape) {
        return new Series(Pen.solid(colour, 1.8), new Mark(shape, colour, true));
    }

    /** The places of some rows, from left to right. */
    static List<Point> points(Chart chart, Stream<Row> rows, Field x, Field y) {
        return rows.map(row -> chart.at(row.number(x), row.number(y)))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    void draw(Canvas canvas, List<Point> points) {
        draw(canvas, points, 12);
    }

    /** A line with symbols, which leaves out those that are less than a gap from the one before. */
    void draw(Canvas canvas, List<Point> points, double gap) {
        canvas.line(pen, points);
        List<Point> spaced = new ArrayList<>();
        for (Point point : points) {
            if (point.isFinite() && (spaced.isEmpty() || point.distance(spaced.get(spaced.size() - 1)) >= gap)) {
                spaced.add(point);
            }
        }
        canvas.marks(mark, spaced);
    }
}
