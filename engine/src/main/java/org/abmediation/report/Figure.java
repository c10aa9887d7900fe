package org.abmediation.report;

import java.util.List;

/**
 * One finished plot. All have the same width, so that they can be stacked.
 *
 * @param body its SVG elements
 * @param caption how to read it; shown on the page only
 */
record Figure(String title, int height, String body, String caption) {
    static final int WIDTH = 780;

    /** Stands in for a plot that has no values. */
    static Figure empty(String title, String reason) {
        Canvas canvas = new Canvas(title, "");
        Box box = canvas.strip(110);
        canvas.frame(Pen.GRID, Colour.WASH, box);
        canvas.lines(box.centre(), Canvas.Anchor.MIDDLE, Type.PLAIN, Type.PLAIN.wrap(reason, box.width() - 40, 4));
        return canvas.figure("");
    }

    /** One svg element that holds the figures, one below the other. */
    static String svg(List<Figure> figures) {
        StringBuilder panels = new StringBuilder();
        int top = 0;
        for (Figure figure : figures) {
            panels.append(Markup.wrap("g transform=\"translate(0," + top + ")\"", figure.body));
            top += figure.height;
        }
        String size = "width=\"" + WIDTH + "\" height=\"" + top + "\"";
        return Markup.wrap(
                "svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\" " + size + " viewBox=\"0 0 " + WIDTH + " "
                        + top + "\" font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\"",
                Markup.element("title", figures.get(0).title) + "<rect " + size + " fill=\"#ffffff\"/>\n" + panels);
    }
}
