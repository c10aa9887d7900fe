package org.abmediation.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.abmediation.cli.read.DataFile;
import org.abmediation.cli.read.Remarks;
import org.abmediation.cli.read.RowTexts;
import org.abmediation.data.InputException;
import org.abmediation.data.NumberColumn;

/** A user's table as CSV, cell for cell as it was read, with more columns at its end. */
public final class ExtendedTable {
    /** A number, a level such as +/- or an id can do no harm, and must read back as it was. */
    private static final Pattern HARMLESS = Pattern.compile("[-+][-+\\p{L}\\p{N}_.,:%/ ]*+");

    private ExtendedTable() {}

    /** Numbers are written like the table's own; with a decimal comma, semicolons part the cells. */
    public static void write(DataFile file, List<NumberColumn> added, Writer out, Remarks remarks) throws IOException {
        RowTexts rows = new RowTexts(file);
        boolean commas = rows.hasDecimalCommas();
        char separator = commas ? ';' : ',';
        out.write(CsvText.line(
                guarded(file.header().names(), added.stream().map(NumberColumn::name), remarks), separator));
        for (int row = 0; row < added.get(0).size(); row++) {
            List<String> cells = rows.next();
            if (cells == null) {
                throw changed();
            }
            int index = row;
            out.write(CsvText.line(
                    guarded(
                            cells,
                            added.stream()
                                    .map(column -> column.isMissing(index)
                                            ? ""
                                            : CsvFormat.exact(column.values()[index])
                                                    .replace('.', commas ? ',' : '.')),
                            remarks),
                    separator));
        }
        if (rows.next() != null) {
            throw changed();
        }
        out.flush();
    }

    private static InputException changed() {
        return new InputException("The subjects' file changed during the run. Run the command again.");
    }

    private static List<String> guarded(List<String> cells, Stream<String> added, Remarks remarks) {
        List<String> safe = cells.stream()
                .map(cell -> HARMLESS.matcher(cell).matches() ? cell : FormulaGuard.apply(cell))
                .toList();
        if (!safe.equals(cells)) {
            remarks.warn("Cells that a spreadsheet would run as a formula got an apostrophe in front.");
        }
        return Stream.concat(safe.stream(), added).toList();
    }
}
