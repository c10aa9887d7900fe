package org.abmediation.cli.read;

import java.util.ArrayList;
import java.util.List;
import org.abmediation.data.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a block of text, split into lines and cells. A line is plain if each of its quotation marks is
 * one of a pair around a whole cell. Its cells can then be found without knowing the lines before it.
 */
final class PlainPart {
    private static final int NOT_PLAIN = -1;

    private final byte[] text;
    private final char separator;
    private final NumberParser parser = new NumberParser();
    private final PointDecimals decimals = new PointDecimals();
    /** Those that are not blank. They are filled anew for each block. */
    private final List<Line> lines = new ArrayList<>();

    private int kept;
    private int given;
    private int lineCount;
    private int end;
    private int limit;

    PlainPart(byte[] text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Splits whole lines, up to the first that is not plain. */
    void split(int from, int to) {
        kept = 0;
        given = 0;
        lineCount = 0;
        end = from;
        limit = to;
        while (end < limit) {
            if (kept == lines.size()) {
                lines.add(new Line(text));
            }
            Line line = lines.get(kept);
            line.clear(lineCount + 1);
            int lineBreak = splitLine(line, end);
            if (lineBreak == NOT_PLAIN) {
                return;
            }
            end = lineBreak + 1;
            end += end < limit && text[lineBreak] == '\r' && text[end] == '\n' ? 1 : 0;
            lineCount++;
            kept += line.extent() > 0 ? 1 : 0;
        }
    }

    /** Returns the place of the line break. */
    private int splitLine(Line line, int from) {
        int start = from;
        while (line.size() < Limits.COLUMNS) {
            int stop = decimals.read(text, start);
            if (stop > start && endsCell(text[stop])) {
                line.addNumber(start, stop, decimals.value());
            } else {
                stop = addOther(line, start);
            }
            if (stop == NOT_PLAIN || text[stop] != separator) {
                return stop;
            }
            start = stop + 1;
        }
        return NOT_PLAIN;
    }

    /** Returns the place after the cell. */
    private int addOther(Line line, int start) {
        boolean quoted = text[start] == '"';
        int first = quoted ? start + 1 : start;
        int last = first;
        while (text[last] != '"' && (!endsCell(text[last]) || (quoted && text[last] == separator))) {
            last++;
        }
        if (quoted != (text[last] == '"') || (quoted && !endsCell(text[last + 1]))) {
            return NOT_PLAIN;
        }
        if (quoted || last > first || separator != ' ') {
            line.addInPlace(first, last, parser);
        }
        return quoted ? last + 1 : last;
    }

    private boolean endsCell(byte c) {
        return c == separator || c == '\n' || c == '\r';
    }

    /** The next line, numbered after so many before this part; null after the last. */
    @Nullable
    Line next(int linesBefore) {
        if (given == kept) {
            return null;
        }
        Line line = lines.get(given);
        given++;
        line.renumber(Math.addExact(linesBefore, line.number()));
        return line;
    }

    /** The plain lines, blank ones too. */
    int lineCount() {
        return lineCount;
    }

    /** Where the plain lines end. */
    int end() {
        return end;
    }

    /** Where the part ends. */
    int limit() {
        return limit;
    }
}
