package org.abmediation.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Turns columns into numbers, on chosen rows of them.
 *
 * @param subjects all rows that stand for a subject, be they chosen or not
 * @param leading whether the chosen rows are the first, in their order
 */
record Coder(int[] rows, int[] subjects, IntFunction<String> rowLabel, boolean leading) {
    static final Comparator<String> LEVEL_ORDER = Comparator.comparingDouble(TextColumn::parse)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    Coder(int[] rows, int[] subjects, IntFunction<String> rowLabel) {
        this(rows, subjects, rowLabel, IntStream.range(0, rows.length).allMatch(i -> rows[i] == i));
    }

    /** The column's numbers; text that is no number and infinite values are refused. */
    double[] numbers(Column column) {
        double[] values;
        if (column instanceof NumberColumn numbers) {
            values = leading ? Arrays.copyOf(numbers.values(), rows.length) : Rows.pick(numbers.values(), rows);
        } else {
            TextColumn text = (TextColumn) column;
            refuseStrayText(text, "");
            if (text.firstWordRow() >= 0) {
                Units.refuse(text, this);
                throw new InputException(
                        "Column " + Words.quote(text.name()) + " holds text (" + wordCell(text)
                                + "), but must hold numbers. For a mediator or outcome with two levels, use the Mediation Analysis node (the command 'mediate'), or GLM-NIE.");
            }
            values = Arrays.stream(rows)
                    .mapToDouble(row -> TextColumn.parse(text.text(row)))
                    .toArray();
        }
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) > Double.MAX_VALUE) {
                throw new InputException("Column " + Words.quote(column.name()) + " has an infinite value in "
                        + rowLabel.apply(rows[i]) + ". Correct it, or make it a missing value.");
            }
        }
        return values;
    }

    /** A mediator or outcome. With {@link Coding#binaryText}, or a chosen event, a two-level column becomes 0 and 1. */
    Response response(Column column, Coding coding, String event) {
        if (coding.binaryText() && column instanceof TextColumn text && text.firstWordRow() >= 0) {
            List<String> levels = distinct(text);
            if (levels.size() > 2 || (text.hasStrayText() && event.isEmpty())) {
                refuseStrayText(text, "");
                Units.refuse(text, this);
                throw new InputException(
                        "Column " + Words.quote(text.name()) + " is text with " + levels.size() + " levels ("
                                + Words.names(levels)
                                + "). Recode it to two levels, or to numbers. If it is an outcome whose levels have an order, use the Mediation Analysis node (the command 'mediate'): choose 'Ordered levels' under Kind of outcome, and list them under Order of the levels (outcome-levels).");
            }
            boolean turned = event.isEmpty()
                    && coding.eventByMeaning()
                    && levels.size() == 2
                    && Checks.isEvent(levels.get(0), levels.get(1));
            return binary(text, levels, turned ? levels.get(0) : event);
        }
        double[] values = numbers(column);
        if (!event.isEmpty() && Rows.hasTwoValues(values)) {
            return binary(column, distinct(column), event);
        }
        return new Response(column.name(), values);
    }

    private Response binary(Column column, List<String> levels, String event) {
        if (levels.isEmpty()) {
            return new Response(column.name(), indicator(column, ""));
        }
        String level = event.isEmpty() ? levels.get(levels.size() - 1) : find(column, levels, event);
        return new Response(column.name(), indicator(column, level), level, null);
    }

    /** The levels of a categorical column: numbers by size, then words by alphabet. */
    List<String> levels(Column column) {
        List<String> levels = distinct(column);
        String name = Words.quote(column.name());
        if (levels.size() > 2 && 2 * levels.size() > rows.length) {
            throw new InputException(
                    "Column " + name + " has " + Words.count(levels.size(), "level") + " in "
                            + Words.count(rows.length, "row")
                            + ", so it looks like an identifier or a measurement, not like groups. Leave it out, merge its levels, or use it as numbers.");
        }
        Limits.check(levels.size(), Limits.LEVELS, "levels in column " + name, "Merge rare levels, or leave it out.");
        return levels;
    }

    /** One 0/1 term for each level but the reference. */
    List<Term> dummies(Column column, List<String> levels, String reference) {
        return levels.stream()
                .filter(level -> !level.equals(reference))
                .map(level -> new Term(column.name(), level, indicator(column, level)))
                .toList();
    }

    /** The level that the user typed; "1.0" finds "1", and "TRUE" finds "true". */
    static String find(Column column, List<String> levels, String typed) {
        double number = TextColumn.parse(typed);
        if (levels.contains(typed)) {
            return typed;
        }
        List<String> alike = levels.stream()
                .filter(level -> level.equalsIgnoreCase(typed) || TextColumn.parse(level) == number)
                .toList();
        if (alike.size() != 1) {
            throw new InputException(
                    InputException.Kind.NO_SUCH_LEVEL,
                    typed,
                    "Column " + Words.quote(column.name()) + " has no level " + Words.quote(typed)
                            + " in the rows used. Choose among " + Words.names(levels) + ".");
        }
        return alike.get(0);
    }

    void refuseStrayText(TextColumn column, String otherRemedy) {
        if (column.hasStrayText()) {
            String stray = String.valueOf(column.text(column.firstWordRow()));
            throw new InputException(
                    InputException.Kind.STRAY_TEXT,
                    stray,
                    "Column " + Words.quote(column.name()) + " holds numbers, but also " + wordCell(column)
                            + ". Replace such text by a number; or, if it means a missing value, "
                            + MissingValues.howToDeclare(column.name(), stray) + "." + otherRemedy);
        }
    }

    /** The column without the text, such as a gene's name, that stands where there is no subject. */
    Column ofSubjects(Column column) {
        if (column instanceof NumberColumn || subjects.length == column.size()) {
            return column;
        }
        TextColumn text = new TextColumn(column.name(), new String[column.size()]);
        Arrays.stream(subjects).forEach(row -> text.values()[row] = column.text(row));
        return text;
    }

    /** The labels of the rows in which a column holds a text. */
    String rowsWith(Column column, String text) {
        return Words.rows(
                Arrays.stream(rows).filter(row -> text.equals(column.text(row))).toArray(), rowLabel);
    }

    String wordCell(TextColumn column) {
        int row = column.firstWordRow();
        return Words.quote(String.valueOf(column.text(row))) + " in " + rowLabel.apply(row);
    }

    /** The rows of each level, in the order of {@link #levels}. */
    Map<String, Integer> counts(Column column) {
        Map<String, Integer> counts = new HashMap<>();
        Arrays.stream(rows)
                .mapToObj(column::text)
                .filter(Objects::nonNull)
                .forEach(level -> counts.merge(level, 1, Integer::sum));
        Map<String, Integer> ordered = new TreeMap<>(LEVEL_ORDER);
        ordered.putAll(counts);
        return ordered;
    }

    private List<String> distinct(Column column) {
        return List.copyOf(counts(column).keySet());
    }

    double[] indicator(Column column, String level) {
        if (column instanceof NumberColumn numbers) {
            double code = TextColumn.parse(level);
            return Arrays.stream(Rows.pick(numbers.values(), rows))
                    .map(value -> Double.isNaN(value) ? value : value == code ? 1 : 0)
                    .toArray();
        }
        return Arrays.stream(rows)
                .mapToDouble(row -> column.isMissing(row) ? Double.NaN : level.equals(column.text(row)) ? 1 : 0)
                .toArray();
    }
}
