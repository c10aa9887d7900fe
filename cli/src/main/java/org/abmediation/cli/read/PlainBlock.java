package org.abmediation.cli.read;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.abmediation.data.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A block of text, split into lines and cells. A line is plain if each of its quotation marks is
 * one of a pair around a whole cell. Its cells can then be found without knowing the lines before it.
 */
final class PlainBlock {
    private static final int NOT_PLAIN = -1;
    /** Looking for cells that are alike pays only where it finds about so many at a time. */
    private static final int COST_OF_A_TRY = 3;

    private final int capacity;
    /** With room for the line break that a last line may lack, and for a look beyond it. */
    private final byte[] text;

    private final char separator;
    private final NumberParser parser = new NumberParser();
    private final PointDecimals decimals = new PointDecimals();
    /** Those that are not blank. They are filled anew for each block. */
    private final List<Line> lines = new ArrayList<>();

    private int kept;
    private int given;
    private int lineCount;
    /** Where the plain lines end. */
    private int end;

    private int limit;

    PlainBlock(int capacity, char separator) {
        this.capacity = capacity;
        text = new byte[capacity + 1 + PointDecimals.OVERRUN];
        this.separator = separator;
    }

    void fill(WholeLines source) {
        limit = source.fill(text, capacity);
    }

    /** Splits its lines, up to the first that is not plain. */
    PlainBlock split() {
        kept = 0;
        given = 0;
        lineCount = 0;
        end = 0;
        while (end < limit) {
            if (kept == lines.size()) {
                lines.add(new Line(text));
            }
            Line line = lines.get(kept);
            line.clear(lineCount + 1);
            int lineBreak = splitLine(line, end);
            if (lineBreak == NOT_PLAIN) {
                break;
            }
            end = lineBreak + 1;
            end += end < limit && text[lineBreak] == '\r' && text[end] == '\n' ? 1 : 0;
            lineCount++;
            kept += line.extent() > 0 ? 1 : 0;
        }
        return this;
    }

    /** Returns the place of the line break. */
    private int splitLine(Line line, int from) {
        int start = from;
        int credit = 10 * COST_OF_A_TRY;
        while (line.size() < Limits.COLUMNS) {
            int stop = decimals.read(text, start);
            boolean number = stop > start && endsCell(text[stop]);
            if (number) {
                line.addNumber(start, stop, decimals.value());
            } else {
                stop = addOther(line, start);
            }
            if (stop == NOT_PLAIN || text[stop] != separator) {
                return stop;
            }
            start = stop + 1;
            if (number && credit > 0) {
                int before = line.size();
                start = decimals.readAlike(text, start, separator, line);
                credit += line.size() - before - COST_OF_A_TRY;
            }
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

    /** The next line, numbered after so many before this block; null after the last. */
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

    boolean isAllPlain() {
        return end == limit;
    }

    /** The text from the first line that is not plain on. */
    InputStream unsplit() {
        return new ByteArrayInputStream(text, end, limit - end);
    }

    InputStream whole() {
        return new ByteArrayInputStream(text, 0, limit);
    }
}
