package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;

/**
 * The part of a result table that the page shows.
 *
 * @param choice completes "Shown are 25 of 149 rows: ..." where rows were left out
 */
record Excerpt(String title, ResultTable table, List<Row> rows, List<Field> fields, String choice) {
    static final int ROWS = 25;

    /** Leaves out the columns that the table lacks, or that are empty in these rows. */
    Excerpt {
        List<Row> shown = rows;
        fields = fields.stream()
                .filter(field -> table.has(field) && !shown.stream().allMatch(row -> Cells.isEmpty(row, field)))
                .toList();
    }

    /** All columns of the first rows. */
    static Excerpt head(ResultTable table) {
        return of(table, table.stream().limit(ROWS).toList(), "the first");
    }

    /** All columns of some rows. */
    static Excerpt of(ResultTable table, List<Row> rows, String choice) {
        return new Excerpt(table.spec().title(), table, rows, table.spec().fields(), choice);
    }

    /** A contrast that is the same in all rows needs no column: the sentences name it. */
    Excerpt withoutSameContrast() {
        return Names.hasSeveralContrasts(table) ? this : without(Fields.CONTRAST);
    }

    Excerpt without(Field field) {
        return new Excerpt(
                title,
                table,
                rows,
                fields.stream().filter(other -> !other.equals(field)).toList(),
                choice);
    }

    /**
     * Cuts a table that is too wide for a page into narrow ones, each led by the key columns. The last takes all
     * columns that no part names.
     */
    List<Excerpt> split(List<Field> keys, List<Part> parts, String rest) {
        List<Field> left = new ArrayList<>(fields);
        left.removeAll(keys);
        parts.forEach(part -> left.removeAll(part.fields));
        return Stream.concat(parts.stream(), Stream.of(new Part(rest, left)))
                .filter(part -> part.fields.stream().anyMatch(fields::contains))
                .map(part -> new Excerpt(
                        part.title,
                        table,
                        rows,
                        Stream.concat(keys.stream(), part.fields.stream())
                                .filter(fields::contains)
                                .toList(),
                        choice))
                .toList();
    }

    /** Some columns that belong together. */
    record Part(String title, List<Field> fields) {
        Part(String title, Field... fields) {
            this(title, List.of(fields));
        }
    }
}
