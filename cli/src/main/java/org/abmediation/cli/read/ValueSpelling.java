package org.abmediation.cli.read;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.abmediation.data.TextColumn;

/** How one file spells its numbers and its missing values. */
final class ValueSpelling {

    private static final Pattern ERROR =
            Pattern.compile("#(\\p{Lu}{3,}(/0)?[!?]|[¡¿]\\p{Lu}{3,}(/0)?[!?])|#GETTING_DATA|Err:\\d{3}");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+−-]?(inf|infinity|∞)");

    private final ReadOptions options;
    private final Remarks remarks;
    private final NumberParser parser = new NumberParser();
    private final double[] missingCodes;
    private final DecimalMark usual;

    /** Only the given columns speak for the file's decimal mark. */
    ValueSpelling(ReadOptions options, OpenTable source, int[] columns, Remarks remarks) {
        this.options = options;
        this.remarks = remarks;
        missingCodes = options.missing().stream()
                .mapToDouble(code -> TextColumn.parse(code.replace(',', '.').replace('−', '-')))
                .filter(Double::isFinite)
                .toArray();
        usual = usualMark(source, columns);
    }

    private DecimalMark usualMark(OpenTable source, int[] columns) {
        long points = 0;
        long commas = 0;
        for (Line line : source.firstLines().data()) {
            for (int cell : columns) {
                if (parser.read(line, cell)) {

                    points += parser.mark() == DecimalMark.POINT
                                    || (parser.mark() == DecimalMark.POINT_OR_THOUSANDS && source.expectsPoints())
                            ? 1
                            : 0;
                    commas += parser.mark() == DecimalMark.COMMA ? 1 : 0;
                }
            }
        }
        if (points > 2 * commas) {
            return DecimalMark.POINT;
        }
        return commas > 2 * points ? DecimalMark.COMMA : DecimalMark.NONE;
    }

    /** The decimal mark of a column with so many numbers that show it; NONE if nothing tells. */
    DecimalMark decimalMark(int points, int commas) {
        Character chosen = options.decimal();
        if (chosen != null) {
            return chosen == ',' ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        if (points + commas == 0) {
            return usual;
        }
        return commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    boolean isUnusual(DecimalMark mark) {
        return options.decimal() == null && usual != DecimalMark.NONE && mark != usual;
    }

    /** Whether it is empty, or the user has declared it missing. The usual words are for the engine to judge. */
    boolean isMissing(String text) {
        return text.isEmpty() || options.missing().contains(text);
    }

    boolean isMissing(double value) {
        for (double code : missingCodes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }

    /** Turns the numbers that the user has declared missing into NaN. */
    void blankMissing(double[] values) {
        if (missingCodes.length > 0) {
            Arrays.setAll(values, k -> isMissing(values[k]) ? Double.NaN : values[k]);
        }
    }

    static boolean isSpreadsheetError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    static boolean isInfinite(String text) {
        return INFINITE.matcher(text).matches();
    }

    /** One for all columns: thousands, each written to for every row, would keep the garbage collector busy. */
    NumberParser parser() {
        return parser;
    }

    Remarks remarks() {
        return remarks;
    }
}
