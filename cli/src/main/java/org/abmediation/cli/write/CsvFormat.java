package org.abmediation.cli.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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

    private CsvFormat() {}

    /** Writes the fields and the constant columns, which map a name to the text of every row. */
    public static void write(
            List<Field> fields, List<ResultTable.Row> rows, Map<String, String> constants, Workers workers, Writer out)
            throws IOException {
        // The constants keep the place that they had before the outcome's column was added.
        int place = fields.contains(Fields.OUTCOME) ? fields.indexOf(Fields.OUTCOME) : fields.size();
        List<String> header = new ArrayList<>(fields.stream().map(Field::key).toList());
        header.addAll(place, constants.keySet());
        out.write(CsvText.line(header.stream().map(FormulaGuard::apply).toList(), ','));
        Field[] columns = fields.toArray(Field[]::new);
        BiConsumer<ResultTable.Row, CsvText> cells = (row, text) -> {
            add(row, columns, 0, place, text);
            for (String constant : constants.values()) {
                text.add(constant);
            }
            add(row, columns, place, columns.length, text);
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

    private static String lines(List<ResultTable.Row> rows, BiConsumer<ResultTable.Row, CsvText> cells) {
        CsvText text = new CsvText(',');
        for (ResultTable.Row row : rows) {
            cells.accept(row, text);
            text.endLine();
        }
        return text.toString();
    }

    private static void add(ResultTable.Row row, Field[] fields, int from, int to, CsvText text) {
        for (int k = from; k < to; k++) {
            if (fields[k].kind() == Field.Kind.TEXT) {
                text.add(FormulaGuard.apply(row.text(fields[k])));
            } else {
                text.addPlain(number(row.number(fields[k]), fields[k].kind()));
            }
        }
    }

    private static String number(double value, Field.Kind kind) {
        if (Double.isNaN(value)) {
            return "";
        }
        return kind == Field.Kind.INTEGER ? Long.toString((long) value) : exact(value);
    }

    /** The shortest text that reads back exactly. Java 17's own is slower, and differs from that of later versions. */
    static String exact(double value) {
        return NumberOutput.toString(value, true);
    }
}
