package org.abmediation.cli.read;

import java.util.Set;
import java.util.regex.Pattern;
import org.abmediation.data.TextColumn;

/** How one file spells its numbers and its missing values. */
final class Spelling {
    /** Not "-", "?" or "None", which can mean zero or be a level. */
    private static final Set<String> MISSING = Set.of(
            "", ".", "NA", "na", "N/A", "n/a", "N.A.", "n.a.", "#N/A", "#NV", "<NA>", "NaN", "nan", "NAN", "NULL",
            "null", "\\N", "#NULL!");

    private static final Pattern ERROR = Pattern.compile("#(\\p{Lu}{3,}(/0)?[!?]|[¡¿]\\p{Lu}{3,}(/0)?[!?])|Err:\\d{3}");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+−-]?(inf|infinity|∞)");

    private final ReadOptions options;
    private final Remarks remarks;
    private final double[] missingCodes;
    private final Mark usual;

    Spelling(ReadOptions options, Grid grid, Remarks remarks) {
        this.options = options;
        this.remarks = remarks;
        missingCodes = options.missing().stream()
                .mapToDouble(code -> TextColumn.parse(code.replace(',', '.')))
                .filter(Double::isFinite)
                .toArray();
        usual = usualMark(grid);
    }

    private static Mark usualMark(Grid grid) {
        Numeral numeral = new Numeral();
        long points = 0;
        long commas = 0;
        for (Cells line : grid.sample().data()) {
            for (int cell = 0; cell < line.size(); cell++) {
                if (numeral.read(line, cell)) {
                    // Commas between the cells speak for points within them.
                    points += numeral.mark() == Mark.POINT
                                    || (numeral.mark() == Mark.POINT_OR_THOUSANDS && grid.separator() == ',')
                            ? 1
                            : 0;
                    commas += numeral.mark() == Mark.COMMA ? 1 : 0;
                }
            }
        }
        if (points > 2 * commas) {
            return Mark.POINT;
        }
        return commas > 2 * points ? Mark.COMMA : Mark.NONE;
    }

    /** The decimal mark of a column with so many numbers that show it; NONE if nothing tells. */
    Mark decimalMark(int points, int commas) {
        Character chosen = options.decimal();
        if (chosen != null) {
            return chosen == ',' ? Mark.COMMA : Mark.POINT;
        }
        if (points + commas == 0) {
            return usual;
        }
        return commas > points ? Mark.COMMA : Mark.POINT;
    }

    boolean isUnusual(Mark mark) {
        return options.decimal() == null && usual != Mark.NONE && mark != usual;
    }

    boolean isMissing(String text) {
        return MISSING.contains(text) || options.missing().contains(text);
    }

    boolean isMissing(double value) {
        for (double code : missingCodes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }

    static boolean isSpreadsheetError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    static boolean isInfinite(String text) {
        return INFINITE.matcher(text).matches();
    }

    Remarks remarks() {
        return remarks;
    }
}
