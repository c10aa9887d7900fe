package org.abmediation.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.abmediation.data.Words;

/** A grid of line plots with one legend, as SVG. Every vertical axis shows a probability. */
final class Panels {
    private static final int WIDTH = 180;
    private static final int HEIGHT = 130;
    private static final int LEFT = 58;
    private static final int GAP = 42;
    private static final int ROW = HEIGHT + 66;
    private static final int LEGEND_ROW = 20;

    private final StringBuilder svg = new StringBuilder();

    /** How a line is drawn, and its name in the legend. */
    record Pen(String name, String colour, boolean dashed) {
        Pen withDashes() {
            return new Pen(name, colour, true);
        }
    }

    record Point(double x, double y) {}

    record Line(Pen pen, List<Point> points) {}

    /** An axis, which runs from its first tick to its last. */
    record Axis(String title, boolean logarithmic, List<Double> ticks) {
        static Axis of(String title, double... ticks) {
            return new Axis(title, false, DoubleStream.of(ticks).boxed().toList());
        }

        /** From 0 at the first tick to 1 at the last. */
        double position(double value) {
            return (scale(value) - scale(ticks.get(0))) / (scale(ticks.get(ticks.size() - 1)) - scale(ticks.get(0)));
        }

        private double scale(double value) {
            return logarithmic ? Math.log(value) : value;
        }
    }

    record Panel(String title, Axis x, Axis y, List<Line> lines) {}

    private Panels() {}

    static String svg(String title, List<Pen> legend, int columns, List<Panel> panels) {
        Panels figure = new Panels();
        int width = LEFT + columns * (WIDTH + GAP) - GAP / 2;
        figure.add(
                "<rect width='100%%' height='100%%' fill='white'/><text x='12' y='22' font-size='15' font-weight='bold'>%s</text>",
                title);
        int top = figure.legend(legend, width) + 36;
        for (int k = 0; k < panels.size(); k++) {
            figure.add("<g transform='translate(%d %d)'>", LEFT + k % columns * (WIDTH + GAP), top + k / columns * ROW);
            figure.panel(panels.get(k), k % columns == 0);
            figure.add("</g>");
        }
        int height = top + (panels.size() + columns - 1) / columns * ROW - 20;
        return String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='11' fill='#222'>\n<title>%s</title>\n%s</svg>\n",
                width,
                height,
                title,
                figure.svg);
    }

    /** Draws the legend, and returns where it ends. */
    private int legend(List<Pen> pens, int width) {
        int x = 12;
        int y = 44;
        for (Pen pen : pens) {
            int length = 44 + pen.name().length() * 13 / 2;
            if (x + length > width) {
                x = 12;
                y += LEGEND_ROW;
            }
            add(
                    "<path d='M%d %dh24' %s/><text x='%d' y='%d' font-size='12'>%s</text>",
                    x, y - 4, stroke(pen), x + 29, y, pen.name());
            x += length;
        }
        return y;
    }

    private void panel(Panel panel, boolean first) {
        add("<text y='-8' font-size='12' font-weight='bold'>%s</text>", panel.title());
        for (double tick : panel.y().ticks()) {
            double y = HEIGHT * (1 - panel.y().position(tick));
            add(
                    "<path d='M0 %.1fh%d' stroke='#e4e4e4'/><text x='-5' y='%.1f' text-anchor='end'>%s</text>",
                    y, WIDTH, y + 4, Words.number(tick));
        }
        for (double tick : panel.x().ticks()) {
            double x = WIDTH * panel.x().position(tick);
            add(
                    "<path d='M%.1f 0v%d' stroke='#e4e4e4'/><text x='%1$.1f' y='%d' text-anchor='middle'>%s</text>",
                    x, HEIGHT, HEIGHT + 15, Words.number(tick));
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle' fill='#555'>%s</text>",
                WIDTH / 2, HEIGHT + 30, panel.x().title());
        if (first) {
            add(
                    "<text transform='translate(-38 %d) rotate(-90)' text-anchor='middle' fill='#555'>%s</text>",
                    HEIGHT / 2, panel.y().title());
        }
        // An inner svg element clips the lines to the panel.
        add("<svg y='-2' width='%d' height='%d'>", WIDTH, HEIGHT + 4);
        for (Line line : panel.lines()) {
            String points = line.points().stream()
                    .map(point -> String.format(
                            Locale.ROOT,
                            "%.1f,%.1f",
                            WIDTH * panel.x().position(point.x()),
                            2 + HEIGHT * (1 - panel.y().position(point.y()))))
                    .collect(Collectors.joining(" "));
            add("<polyline points='%s' fill='none' %s/>", points, stroke(line.pen()));
        }
        add("</svg>");
    }

    private static String stroke(Pen pen) {
        return "stroke='" + pen.colour() + "' stroke-width='1.6'" + (pen.dashed() ? " stroke-dasharray='4 3'" : "");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
