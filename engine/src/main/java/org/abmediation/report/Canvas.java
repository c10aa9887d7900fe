package org.abmediation.report;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.abmediation.option.Option;

/** Draws one figure from the top down, in plain SVG 1.1. What lies at no finite place is not drawn. */
final class Canvas {
    static final double MARGIN = 16;
    static final double INNER = Figure.WIDTH - 2 * MARGIN;

    /** The exponent of a power of ten, and the text up to the next raised sign. */
    private static final Pattern EXPONENT = Pattern.compile("(?<=10)([⁻⁰¹²³⁴-⁹]+)([^⁻⁰¹²³⁴-⁹]*)");

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private double cursor = MARGIN - 4;

    /** Which part of a text lies at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    Canvas(String title, String subtitle) {
        this.title = title;
        paragraph(Type.TITLE, title);
        paragraph(Type.SMALL, subtitle);
        cursor += 8;
    }

    /** Takes the next strip of the full width. */
    Box strip(double height) {
        cursor += height;
        return new Box(MARGIN, cursor - height, INNER, height);
    }

    /** Writes a few lines in the next strips. */
    void paragraph(Type type, String text) {
        if (!text.isEmpty()) {
            for (String line : type.wrap(text, INNER, 3)) {
                text(new Point(MARGIN, strip(type.leading()).centre().y()), Anchor.START, type, line);
            }
        }
    }

    /** One line, centred vertically on the point. */
    void text(Point at, Anchor anchor, Type type, String text) {
        if (at.isFinite()) {
            // A shifted baseline centres the text in every renderer; dominant-baseline does not.
            write("x=\"" + number(at.x()) + "\" y=\"" + number(at.y() + 0.35 * type.size()) + "\"", anchor, type, text);
        }
    }

    /** Several lines, together centred vertically on the point. */
    void lines(Point at, Anchor anchor, Type type, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            text(at.plus(0, (i - (lines.size() - 1) / 2.0) * type.leading()), anchor, type, lines.get(i));
        }
    }

    /** One line that reads upwards. */
    void upright(Point centre, Type type, String text) {
        String turn = "transform=\"translate(" + pair(centre.plus(0.35 * type.size(), 0)) + ") rotate(-90)\"";
        write(turn, Anchor.MIDDLE, type, text);
    }

    void line(Pen pen, Point from, Point to) {
        line(pen, List.of(from, to));
    }

    void line(Pen pen, List<Point> points) {
        shape("polyline", points, "fill=\"none\" stroke-linejoin=\"round\" " + pen.attributes());
    }

    void area(Colour colour, List<Point> corners) {
        shape("polygon", corners, "fill=\"" + colour.hex() + "\"");
    }

    void fill(Colour colour, Box box) {
        rectangle(box, "fill=\"" + colour.hex() + "\"");
    }

    void frame(Pen pen, Colour colour, Box box) {
        rectangle(box, "rx=\"7\" fill=\"" + colour.hex() + "\" " + pen.attributes());
    }

    void mark(Mark mark, Point at) {
        marks(mark, List.of(at));
    }

    void marks(Mark mark, List<Point> points) {
        List<Point> finite = points.stream().filter(Point::isFinite).toList();
        if (!finite.isEmpty()) {
            body.append(mark.svg(finite));
        }
    }

    Figure figure(String caption) {
        return new Figure(title, (int) Math.ceil(cursor + MARGIN - 4), body.toString(), caption);
    }

    static String pair(Point point) {
        return number(point.x()) + "," + number(point.y());
    }

    private void write(String place, Anchor anchor, Type type, String text) {
        // Many fonts hold only some of the raised digits, and a mix of fonts looks uneven.
        String content = EXPONENT.matcher(Markup.escape(text))
                .replaceAll(match -> "<tspan dy=\"-4\" font-size=\"" + (type.size() - 3) + "\">"
                        + Normalizer.normalize(match.group(1), Normalizer.Form.NFKC) + "</tspan>"
                        + (match.group(2).isEmpty() ? "" : "<tspan dy=\"4\">$2</tspan>"));
        body.append(Markup.wrap(
                "text " + place + " text-anchor=\"" + Option.word(anchor) + "\" " + type.attributes(), content));
    }

    private void shape(String tag, List<Point> points, String attributes) {
        List<String> pairs =
                points.stream().filter(Point::isFinite).map(Canvas::pair).toList();
        if (pairs.size() > 1) {
            body.append("<" + tag + " " + attributes + " points=\"" + String.join(" ", pairs) + "\"/>\n");
        }
    }

    private void rectangle(Box box, String attributes) {
        if (box.centre().isFinite() && box.width() > 0 && box.height() > 0) {
            body.append("<rect x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\""
                    + number(box.width()) + "\" height=\"" + number(box.height()) + "\" " + attributes + "/>\n");
        }
    }

    private static String number(double pixels) {
        return Double.toString(Math.round(pixels * 10) / 10.0);
    }
}
