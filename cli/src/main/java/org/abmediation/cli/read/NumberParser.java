package org.abmediation.cli.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads cells as numbers, and holds the last. A mark that may also part thousands is read as a decimal mark. */
final class NumberParser {
    /** The unit of a workbook's times, whose value is in days. */
    static final String TIME = "time";

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();
    private static final Pattern UNIT = Pattern.compile("([+-]?)(\\p{Sc}?) ?([+-]?[\\d.,].*?) ?([%\\p{Sc}]?)");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])(?:\\d{2,3}\\1)*\\d{3}(?:(?!\\1)[.,]\\d*)?");
    private static final int LONGEST = 60;

    private double value;
    private DecimalMark mark = DecimalMark.NONE;
    private String unit = "";
    private int decimals;

    double value() {
        return value;
    }

    DecimalMark mark() {
        return mark;
    }

    /** A percent or currency sign, which the value does not reflect; {@link #TIME}; or nothing. */
    String unit() {
        return unit;
    }

    /** How many digits follow its mark: 2 for 1.10, and none with an exponent. */
    int decimals() {
        return decimals;
    }

    /** Whether the cell is a number. */
    boolean read(Line cells, int cell) {
        if (cells.isEmpty(cell)) {
            return false;
        }
        unit = "";

        if (readPlain(cells.bytes(), cells.start(cell), cells.end(cell))) {
            if (cells.isTyped(cell)) {
                mark = DecimalMark.NONE;
            }
            return true;
        }
        if (cells.isTime(cell)) {
            value = SheetCell.days(cells.text(cell));
            mark = DecimalMark.NONE;
            unit = TIME;
            decimals = 0;
            return true;
        }
        return !cells.startsWithLetter(cell) && readFormatted(cells.text(cell));
    }

    /** The value of a cell without a unit, a comma or groups of digits; NaN for any other. */
    double withPoint(byte[] bytes, int from, int to) {
        return from < to
                        && readPlain(bytes, from, to)
                        && mark != DecimalMark.COMMA
                        && mark != DecimalMark.COMMA_OR_THOUSANDS
                ? value
                : Double.NaN;
    }

    private boolean readPlain(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return readPlain(bytes, 0, bytes.length);
    }

    /** Sign, digits, one mark and an exponent: nearly every cell, so this makes no object. */
    private boolean readPlain(byte[] bytes, int from, int to) {
        int first = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
        int markAt = -1;
        long digits = 0;
        int at = first;
        for (; at < to; at++) {
            byte c = bytes[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
            } else if (markAt < 0 && (c == '.' || c == ',')) {
                markAt = at;
            } else {
                break;
            }
        }
        int count = at - first - (markAt < 0 ? 0 : 1);
        if (count == 0 || (at < to && !isExponent(bytes, at, to))) {
            return false;
        }
        decimals = markAt < 0 || at < to ? 0 : at - markAt - 1;

        mark = markAt < 0
                ? DecimalMark.NONE
                : mark(bytes[markAt], at == to && decimals == 3 && count >= 4 && count <= 6 && bytes[first] != '0');
        if (at == to && count < POWERS.length) {
            // Both numbers are exact in a double, so their quotient is rounded correctly.
            value = (bytes[from] == '-' ? -1.0 : 1.0) * digits / POWERS[decimals];
        } else if (mark == DecimalMark.COMMA) {
            value = JavaDoubleParser.parseDouble(
                    new String(bytes, from, to - from, StandardCharsets.UTF_8).replace(',', '.'));
        } else {
            value = JavaDoubleParser.parseDouble(bytes, from, to - from);
        }
        return true;
    }

    private static DecimalMark mark(byte c, boolean mayPartThousands) {
        if (c == '.') {
            return mayPartThousands ? DecimalMark.POINT_OR_THOUSANDS : DecimalMark.POINT;
        }
        return mayPartThousands ? DecimalMark.COMMA_OR_THOUSANDS : DecimalMark.COMMA;
    }

    private static boolean isExponent(byte[] bytes, int from, int to) {
        int first = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
        int at = first;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return (bytes[from] == 'e' || bytes[from] == 'E') && at == to && at > first;
    }

    private boolean readFormatted(String text) {
        if (text.length() > LONGEST) {
            return false;
        }
        Matcher parts = UNIT.matcher(ascii(text));
        if (!parts.matches()) {
            return false;
        }
        unit = parts.group(2) + parts.group(4);
        String number = parts.group(1) + parts.group(3);
        if (readPlain(number)) {
            return unit.length() < 2;
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!grouped.matches()) {
            return false;
        }
        String thousands = grouped.group(1);
        String plain = number.replace(thousands, "");
        boolean read = readPlain(plain);
        if (".".equals(thousands) || ",".equals(thousands)) {
            mark = ".".equals(thousands) ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        return read && unit.length() < 2;
    }

    /** Not by Unicode's compatibility mapping, which would also turn 10² into 102. */
    private static String ascii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c >= '！' && c <= '～') {
                chars[i] = (char) (c - '！' + '!');
            } else if (c == '−' || c == '–' || c == '‐' || c == '‑') {
                chars[i] = '-';
            } else if (c == '’') {
                chars[i] = '\'';
            } else if (Character.isSpaceChar(c)) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
