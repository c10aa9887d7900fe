package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.abmediation.data.Roles;
import org.abmediation.data.Words;
import org.abmediation.result.Fields;
import org.abmediation.result.Result;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;

/** The user's columns as sentences name them. */
final class Names {
    /** The contrast of a numeric exposure for which no levels were chosen. */
    private static final String PER_UNIT = "per unit";

    private Names() {}

    static Roles roles(Result result) {
        Result.Sample sample = result.sample();
        return sample == null ? new Roles("exposure", List.of(), "outcome", List.of()) : sample.roles();
    }

    static String exposure(Result result) {
        return result.sample() == null
                ? "the exposure"
                : Words.quote(roles(result).exposure());
    }

    static String outcome(Result result) {
        return result.sample() == null
                ? "the outcome"
                : Words.quote(roles(result).outcome());
    }

    /** "one unit more of 'bmi'", or "'diet' at vegan vs mixed". */
    static String change(Result result, String contrast) {
        return contrast.isEmpty() || PER_UNIT.equals(contrast)
                ? "one unit more of " + exposure(result)
                : exposure(result) + " at " + contrast;
    }

    static boolean hasSeveralContrasts(ResultTable table) {
        return table.stream()
                .anyMatch(row -> !row.text(Fields.CONTRAST).equals(table.row(0).text(Fields.CONTRAST)));
    }

    /** Names a table's rows by their mediator, and by their contrast where that is needed to tell them apart. */
    static Function<Row, String> ofRows(ResultTable table) {
        return hasSeveralContrasts(table)
                ? row -> row.text(Fields.MEDIATOR) + " (" + row.text(Fields.CONTRAST) + ")"
                : row -> row.text(Fields.MEDIATOR);
    }

    /** Whether two rows, of any tables, are about the same mediator and contrast. */
    static boolean sameTest(Row one, Row other) {
        return one.text(Fields.MEDIATOR).equals(other.text(Fields.MEDIATOR))
                && one.text(Fields.CONTRAST).equals(other.text(Fields.CONTRAST));
    }

    /** "a, b and c". */
    static String joined(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The first names of so many, quoted, and how many more there are. */
    static String listed(List<String> first, long total) {
        List<String> items = new ArrayList<>(first.stream().map(Words::quote).toList());
        if (total > first.size()) {
            items.add(Words.count(total - first.size()) + " more");
        }
        return joined(items);
    }

    /** Up to a dozen names. */
    static String listed(List<String> names) {
        return listed(names.subList(0, Math.min(12, names.size())), names.size());
    }
}
