package org.abmediation.report;

import java.util.List;
import org.abmediation.report.Canvas.Anchor;

/**
 * The frame of a plot with one named row for each mediator: names on the left, an axis in the middle, figures on the
 * right.
 */
record RowPlot(Canvas canvas, Box area, Axis axis, double rowHeight) {
    private static final double NAME_ROOM = 232;
    private static final double GAP = 12;

    /** A row's name, an optional second line below it, and one text for each column of figures. */
    record Label(String name, String detail, List<String> figures) {}

    static RowPlot draw(Canvas canvas, List<Label> labels, List<String> headings, Axis axis) {
        double nameWidth = Math.min(
                NAME_ROOM,
                labels.stream()
                        .mapToDouble(label -> Math.max(Type.PLAIN.width(label.name), Type.SMALL.width(label.detail)))
                        .max()
                        .orElse(0));
        boolean tall =
                labels.stream().anyMatch(label -> !label.detail.isEmpty() || Type.PLAIN.width(label.name) > NAME_ROOM);
        double rowHeight = tall ? 40 : 26;
        double headingY = canvas.strip(22).centre().y();
        Box rows = canvas.strip(labels.size() * rowHeight);
        canvas.strip(Chart.BELOW);
        for (int i = 0; i < labels.size(); i++) {
            Box row = new Box(rows.left(), rows.top() + i * rowHeight, rows.width(), rowHeight);
            if (i % 2 == 0) {
                canvas.fill(Colour.WASH, row);
            }
            name(canvas, new Point(row.left() + 6, row.centre().y()), labels.get(i));
        }
        double right = rows.right() - 6;
        for (int column = headings.size() - 1; column >= 0; column--) {
            canvas.text(new Point(right, headingY), Anchor.END, Type.SMALL, headings.get(column));
            double width = Type.SMALL.width(headings.get(column));
            for (int i = 0; i < labels.size(); i++) {
                String figure = labels.get(i).figures.get(column);
                canvas.text(new Point(right, rows.top() + (i + 0.5) * rowHeight), Anchor.END, Type.PLAIN, figure);
                width = Math.max(width, Type.PLAIN.width(figure));
            }
            right -= width + GAP;
        }
        double left = rows.left() + Math.max(30, nameWidth) + GAP;
        Box area = new Box(left, rows.top(), right - left, rows.height());
        axis.drawBelow(canvas, area);
        return new RowPlot(canvas, area, axis, rowHeight);
    }

    Point at(int row, double value) {
        return new Point(axis.x(area, value), area.top() + (row + 0.5) * rowHeight);
    }

    void down(Pen pen, double value) {
        double x = axis.x(area, value);
        canvas.line(pen, new Point(x, area.top()), new Point(x, area.bottom()));
    }

    /** A bar from 0. */
    void bar(int row, double value, Colour colour, double thickness) {
        Point zero = at(row, 0);
        double end = at(row, value).x();
        canvas.fill(
                colour,
                new Box(Math.min(zero.x(), end), zero.y() - thickness / 2, Math.abs(end - zero.x()), thickness));
    }

    private static void name(Canvas canvas, Point at, Label label) {
        if (label.detail.isEmpty()) {
            canvas.lines(at, Anchor.START, Type.PLAIN, Type.PLAIN.wrap(label.name, NAME_ROOM, 2));
        } else {
            canvas.text(at.plus(0, -9), Anchor.START, Type.PLAIN, Type.PLAIN.shorten(label.name, NAME_ROOM));
            canvas.text(at.plus(0, 9), Anchor.START, Type.SMALL, Type.SMALL.shorten(label.detail, NAME_ROOM));
        }
    }
}
