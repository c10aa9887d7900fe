package org.abmediation.analysis.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.abmediation.data.Words;
import org.abmediation.option.Adjustment;
import org.abmediation.result.Evidence;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable;

/** Completes a table of single mediators with what depends on all its rows: q-values, evidence and warnings. */
public final class Verdicts {
    private Verdicts() {}

    /** Fills q_value, and evidence where the table has it. Returns the warnings. */
    public static List<String> fill(ResultTable table, Adjustment adjustment, double level) {
        double[] qValues = Corrections.apply(adjustment, table.numbers(Fields.P_VALUE));
        table.stream().forEach(row -> row.set(Fields.Q_VALUE, qValues[row.index()]));
        if (!table.has(Fields.EVIDENCE)) {
            return List.of();
        }
        table.stream()
                .forEach(row -> row.set(
                        Fields.EVIDENCE,
                        Double.isNaN(qValues[row.index()])
                                ? ""
                                : Evidence.of(qValues[row.index()], row.number(Fields.P_MAXP), level)
                                        .text()));
        List<String> doubtful =
                mediators(table, row -> Evidence.ADAPTIVE_ONLY.text().equals(row.text(Fields.EVIDENCE)));
        return doubtful.isEmpty()
                ? List.of()
                : List.of(
                        "Only the adaptive test finds " + Words.names(doubtful)
                                + ": one of the two paths is not significant by itself. Where just one path is real, this test can give 20–50% false positives, so treat 'adaptive test only' as a lead, not as a finding.");
    }

    /** Warns of mediators that got no result, and of those that lost rows of the study to missing values. */
    public static List<String> gaps(ResultTable table, Field result, int studyRows) {
        List<String> warnings = new ArrayList<>();
        Predicate<ResultTable.Row> failed = row -> Double.isNaN(row.number(result));
        List<String> untested = mediators(table, failed);
        if (!untested.isEmpty()) {
            warnings.add("No result for " + Words.names(untested)
                    + (untested.size() == 1 ? ": " : "; the note of each says why. The first: ")
                    + table.stream().filter(failed).findFirst().orElseThrow().text(Fields.NOTE));
        }
        List<String> incomplete = mediators(table, row -> row.number(Fields.N) < studyRows);
        if (!incomplete.isEmpty()) {
            warnings.add("Rows with a missing mediator value were left out for " + Words.names(incomplete)
                    + "; the table gives the rows used (n).");
        }
        return warnings;
    }

    /** Warns where a single true mediator could not pass the correction, because no p-value can be small enough. */
    public static List<String> resolution(
            ResultTable table, Adjustment adjustment, double level, int draws, String remedy) {
        long tests = table.stream()
                .filter(row -> !Double.isNaN(row.number(Fields.P_VALUE)))
                .count();
        double factor = switch (adjustment) {
            case NONE -> Math.min(1, tests);
            case BY ->
                tests
                        * IntStream.rangeClosed(1, (int) tests)
                                .mapToDouble(k -> 1.0 / k)
                                .sum();
            default -> tests;
        };
        long needed = (long) Math.ceil(2 * factor / level);
        return draws + 1L >= needed
                ? List.of()
                : List.of(Words.count(draws) + " draws cannot give a p-value below "
                        + Words.number(2.0 / (draws + 1), 2) + ", too coarse for a single mediator to stand out among "
                        + Words.count(tests, "test") + ". " + remedy + " " + Words.count(needed) + " draws.");
    }

    private static List<String> mediators(ResultTable table, Predicate<ResultTable.Row> test) {
        return table.stream()
                .filter(test)
                .map(row -> row.text(Fields.MEDIATOR))
                .distinct()
                .toList();
    }
}
