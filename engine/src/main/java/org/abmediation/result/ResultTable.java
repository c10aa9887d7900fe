package org.abmediation.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result table, filled by one thread. A cell that was never set is missing: NaN, or the empty text. */
public final class ResultTable {
    /** Rows are kept in pages, so that a table of a million rows grows without being copied. */
    private static final int PAGE = 1024;

    /** Stand for every page in which nothing has been set, so that empty columns take no memory. */
    private static final double[] NO_NUMBERS =
            DoubleStream.generate(() -> Double.NaN).limit(PAGE).toArray();

    private static final String[] NO_TEXTS = Collections.nCopies(PAGE, "").toArray(String[]::new);

    private final TableSpec spec;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<double[]> numbers = new ArrayList<>();
    private final List<String[]> texts = new ArrayList<>();
    private int rows;

    public ResultTable(TableSpec spec) {
        this.spec = spec;
        spec.fields().forEach(field -> positions.put(field.key(), positions.size()));
    }

    /** The rows of tables of one spec, one table after the other. A single table comes back as it is. */
    public static ResultTable stacked(List<ResultTable> tables) {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        ResultTable all = new ResultTable(tables.get(0).spec);
        tables.forEach(table -> table.stream().forEach(row -> all.addRow().copy(row)));
        return all;
    }

    public TableSpec spec() {
        return spec;
    }

    public int rows() {
        return rows;
    }

    public boolean has(Field field) {
        return positions.containsKey(field.key());
    }

    public Row addRow() {
        if (rows % PAGE == 0) {
            for (Field field : spec.fields()) {
                boolean text = field.kind() == Field.Kind.TEXT;
                numbers.add(text ? new double[0] : NO_NUMBERS);
                texts.add(text ? NO_TEXTS : new String[0]);
            }
        }
        rows++;
        return row(rows - 1);
    }

    public Row row(int index) {
        return new Row(Objects.checkIndex(index, rows));
    }

    public Stream<Row> stream() {
        return IntStream.range(0, rows).mapToObj(this::row);
    }

    /** A copy of one number column. */
    public double[] numbers(Field field) {
        double[] column = new double[rows];
        for (int first = 0; first < rows; first += PAGE) {
            System.arraycopy(numbers.get(row(first).page(field)), 0, column, first, Math.min(PAGE, rows - first));
        }
        return column;
    }

    /** A view of one row. */
    public final class Row {
        private final int index;

        private Row(int index) {
            this.index = index;
        }

        public int index() {
            return index;
        }

        public boolean has(Field field) {
            return ResultTable.this.has(field);
        }

        public double number(Field field) {
            return numbers.get(page(field))[index % PAGE];
        }

        public String text(Field field) {
            return texts.get(page(field))[index % PAGE];
        }

        public Row set(Field field, double value) {
            int page = page(field);
            if (Double.compare(numbers.get(page)[index % PAGE], value) != 0) {
                if (NO_NUMBERS == numbers.get(page)) {
                    numbers.set(page, NO_NUMBERS.clone());
                }
                numbers.get(page)[index % PAGE] = value;
            }
            return this;
        }

        public Row set(Field field, String value) {
            int page = page(field);
            if (!texts.get(page)[index % PAGE].equals(value)) {
                if (NO_TEXTS == texts.get(page)) {
                    texts.set(page, NO_TEXTS.clone());
                }
                texts.get(page)[index % PAGE] = value;
            }
            return this;
        }

        /** Takes every cell from a row that has the same columns. */
        public void copy(Row other) {
            for (Field field : spec.fields()) {
                if (field.kind() == Field.Kind.TEXT) {
                    set(field, other.text(field));
                } else {
                    set(field, other.number(field));
                }
            }
        }

        /** Adds a sentence, unless it is empty, to the row's note. Interned, as a million rows share a few notes. */
        public Row note(String sentence) {
            return sentence.isEmpty()
                    ? this
                    : set(
                            Fields.NOTE,
                            (text(Fields.NOTE) + " " + sentence).strip().intern());
        }

        private int page(Field field) {
            Integer position = positions.get(field.key());
            if (position == null) {
                throw new IllegalArgumentException("Table " + spec.key() + " has no column " + field.key());
            }
            return index / PAGE * positions.size() + position;
        }
    }
}
