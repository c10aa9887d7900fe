package org.abmediation.cli.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable;
import org.abmediation.run.Workers;

/** Every column, with numbers that read back exactly. */
public final class CsvFormat {
    /** Turning numbers into text takes longer than computing them, so each thread takes so many rows at a time. */
    private static final int PART = 256;

    private static final int PARTS_A_THREAD = 8;

    /** A spreadsheet in another locale would cut an unquoted cell at these. */
    static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvFormat() {}

    /** Writes the fields and the constant columns, which map a name to the text of every row. */
    public static void write(
            List<Field> fields, List<ResultTable.Row> rows, Map<String, String> constants, Workers workers, Writer out)
            throws IOException {
        // The constants keep the place that they had before the outcome's column was added.
        int place = fields.contains(Fields.OUTCOME) ? fields.indexOf(Fields.OUTCOME) : fields.size();
        List<String> header = new ArrayList<>(fields.stream().map(Field::key).toList());
        header.addAll(place, constants.keySet());
        out.write(lines(
                List.of(header),
                names -> names.stream().map(FormulaGuard::apply).toList()));
        Function<ResultTable.Row, List<String>> cells = row -> {
            List<String> texts = new ArrayList<>(header.size());
            for (Field field : fields) {
                texts.add(cell(row, field));
            }
            texts.addAll(place, constants.values());
            return texts;
        };
        for (List<List<ResultTable.Row>> round : parts(parts(rows, PART), PARTS_A_THREAD * workers.threads())) {
            for (String text : workers.map(round.size(), k -> lines(round.get(k), cells))) {
                out.write(text);
            }
        }
        out.flush();
    }

    private static <T> List<List<T>> parts(List<T> all, int size) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
                .toList();
    }

    private static <T> String lines(List<T> rows, Function<T, List<String>> cells) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(text)) {
            for (T row : rows) {
                csv.writeRecord(cells.apply(row));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(ResultTable.Row row, Field field) {
        if (field.kind() == Field.Kind.TEXT) {
            return FormulaGuard.apply(row.text(field));
        }
        double value = row.number(field);
        if (Double.isNaN(value)) {
            return "";
        }
        return field.kind() == Field.Kind.INTEGER ? Long.toString((long) value) : exact(value);
    }

    /** The shortest text that reads back exactly. Java 17's own is slower, and differs from that of later versions. */
    static String exact(double value) {
        return NumberOutput.toString(value, true);
    }
}
