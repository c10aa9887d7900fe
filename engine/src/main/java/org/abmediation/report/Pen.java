package org.abmediation.report;

/** How a line is drawn. */
record Pen(Colour colour, double width, boolean dashed) {
    static final Pen GRID = solid(Colour.RULE, 0.8);
    static final Pen AXIS = solid(Colour.MUTED, 1);
    static final Pen GUIDE = new Pen(Colour.MUTED, 1, true);

    static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }

    String attributes() {
        return "stroke=\"" + colour.hex() + "\" stroke-width=\"" + width
                + (dashed ? "\" stroke-dasharray=\"5 4\"" : "\"");
    }
}
