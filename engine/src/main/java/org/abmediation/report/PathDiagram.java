package org.abmediation.report;

import java.util.List;
import org.abmediation.data.Roles;
import org.abmediation.report.Canvas.Anchor;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable.Row;

/** The triangle of exposure, mediator and outcome, with an estimate on each arrow. */
record PathDiagram(Roles roles, String mediator, Arrow first, Arrow second, Arrow direct) {
    private static final double NODE_WIDTH = 204;
    private static final double NODE_HEIGHT = 84;

    /** An arrow's label, a line at a time. It is dashed where its path was tested and not detected. */
    record Arrow(List<String> label, Pen pen) {
        static Arrow tested(List<String> label, boolean detected) {
            return new Arrow(label, detected ? Pen.solid(Colour.BLUE, 2) : new Pen(Colour.GREY, 1.6, true));
        }

        static Arrow direct(Row row) {
            return untested(List.of(
                    "Direct effect " + Numbers.estimate(row.number(Fields.DIRECT)),
                    "Total effect " + Numbers.estimate(row.number(Fields.TOTAL))));
        }

        static Arrow untested(List<String> label) {
            return new Arrow(label, Pen.solid(Colour.MUTED, 1.4));
        }
    }

    /** Draws the diagram with the verdict on the indirect effect, and its figures, in the middle. */
    void draw(Canvas canvas, Verdict verdict, List<String> summary) {
        Box area = canvas.strip(320);
        Box top = new Box(area.centre().x() - NODE_WIDTH / 2, area.top(), NODE_WIDTH, NODE_HEIGHT);
        Box left = new Box(area.left(), area.bottom() - NODE_HEIGHT - 4, NODE_WIDTH, NODE_HEIGHT);
        Box right = new Box(area.right() - NODE_WIDTH, left.top(), NODE_WIDTH, NODE_HEIGHT);
        node(canvas, left, "Exposure", roles.exposure());
        node(canvas, top, "Mediator", mediator);
        node(canvas, right, "Outcome", roles.outcome());

        double high = top.bottom() - 16;
        arrow(canvas, first.pen, new Point(left.centre().x(), left.top() - 5), new Point(top.left() - 6, high));
        arrow(
                canvas,
                second.pen,
                new Point(top.right() + 6, high),
                new Point(right.centre().x(), right.top() - 5));
        double low = left.centre().y();
        arrow(canvas, direct.pen, new Point(left.right() + 6, low), new Point(right.left() - 6, low));
        label(canvas, new Point(top.left() - 92, high), Anchor.END, first.label, 178);
        label(canvas, new Point(top.right() + 92, high), Anchor.START, second.label, 178);
        canvas.text(new Point(area.centre().x(), low - 14), Anchor.MIDDLE, Type.STRONG, direct.label.get(0));
        canvas.lines(
                new Point(area.centre().x(), low + 15),
                Anchor.MIDDLE,
                Type.SMALL,
                direct.label.subList(1, direct.label.size()));

        Point middle = new Point(area.centre().x(), top.bottom() + 38);
        label(canvas, middle, Anchor.MIDDLE, summary, 310);
        Point badge = middle.plus(-Type.STRONG.width(verdict.text()) * 0.42, summary.size() * Type.PLAIN.leading() + 6);
        canvas.mark(verdict.mark(), badge.plus(-4, 0));
        canvas.text(badge.plus(8, 0), Anchor.START, Type.STRONG, verdict.text());
    }

    private static void node(Canvas canvas, Box box, String role, String name) {
        canvas.frame(Pen.solid(Colour.GREY, 1), Colour.WASH, box);
        List<String> lines = Type.STRONG.wrap(name, box.width() - 12, 3);
        Point centre = box.centre();
        canvas.text(centre.plus(0, -lines.size() * Type.STRONG.leading() / 2), Anchor.MIDDLE, Type.SMALL, role);
        canvas.lines(centre.plus(0, Type.STRONG.leading() / 2), Anchor.MIDDLE, Type.STRONG, lines);
    }

    private static void label(Canvas canvas, Point first, Anchor anchor, List<String> lines, double room) {
        for (int i = 0; i < lines.size(); i++) {
            Type type = i == 0 ? Type.STRONG : Type.SMALL;
            canvas.text(first.plus(0, i * Type.PLAIN.leading()), anchor, type, type.shorten(lines.get(i), room));
        }
    }

    private static void arrow(Canvas canvas, Pen pen, Point from, Point to) {
        double length = from.distance(to);
        double right = (to.x() - from.x()) / length;
        double down = (to.y() - from.y()) / length;
        Point neck = to.plus(-12 * right, -12 * down);
        canvas.line(pen, from, neck);
        canvas.area(pen.colour(), List.of(to, neck.plus(-5 * down, 5 * right), neck.plus(5 * down, -5 * right)));
    }
}
