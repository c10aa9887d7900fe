package org.abmediation.cli.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.abmediation.result.Field;
import org.abmediation.result.ResultTable;

/** Every column, with numbers that read back exactly. */
public final class CsvFormat {
    /** A spreadsheet in another locale would cut an unquoted cell at these. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvFormat() {}

    /** Writes the fields, then the constant columns, which map a name to the text of every row. */
    public static void write(List<Field> fields, List<ResultTable.Row> rows, Map<String, String> constants, Writer out)
            throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(out);
        csv.writeRecord(Stream.concat(fields.stream().map(Field::key), constants.keySet().stream())
                .map(FormulaGuard::apply)
                .toList());
        for (ResultTable.Row row : rows) {
            csv.writeRecord(Stream.concat(fields.stream().map(field -> cell(row, field)), constants.values().stream())
                    .toList());
        }
        csv.flush();
    }

    private static String cell(ResultTable.Row row, Field field) {
        if (field.kind() == Field.Kind.TEXT) {
            return FormulaGuard.apply(row.text(field));
        }
        double value = row.number(field);
        if (Double.isNaN(value)) {
            return "";
        }
        return field.kind() == Field.Kind.INTEGER ? Long.toString((long) value) : Double.toString(value);
    }
}
