package org.abmediation.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.abmediation.result.Field;
import org.abmediation.result.ResultTable;

/** Result rows as plain values, to compare. */
public final class Cells {
    private Cells() {}

    /** The row's cells by key, but for some fields. */
    public static Map<String, Object> of(ResultTable table, int index, Field... except) {
        ResultTable.Row row = table.row(index);
        return table.spec().fields().stream()
                .filter(field -> !List.of(except).contains(field))
                .collect(Collectors.toMap(
                        Field::key,
                        field -> field.kind() == Field.Kind.TEXT ? row.text(field) : (Object) row.number(field)));
    }

    public static List<Map<String, Object>> all(ResultTable table, Field... except) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> of(table, row, except))
                .toList();
    }

    /** Asserts agreement to so many parts of the expected value. */
    public static void assertClose(double actual, double expected, double relative) {
        assertThat(expected).isNotNaN();
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }
}
