package org.abmediation.cli.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.abmediation.data.Column;
import org.abmediation.data.InputException;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.Words;

/** Spots the totals and means that people add to a sheet, which would otherwise count as subjects. */
final class SummaryRows {
    private static final String WORDS =
            "totals?|sums?|means?|averages?|avg|median|stdev|gesamt|summe|mittelwert|moyenne|somme|合計|合计|平均";
    private static final Pattern LABEL = Pattern.compile("(?i)(" + WORDS + "|(.* |sub)totals?|sd|std|min|max):?");
    /** Fewer, as MAX is a gene and "Protein total" a measurement; but with the rows that HTSeq and STAR add to their counts. */
    private static final Pattern MEDIATOR_LABEL =
            Pattern.compile("(?i:" + WORDS + "|grand total):?|(__|N_)(no_feature|noFeature|ambiguous|unmapped)");

    private final Map<String, Integer> counts = new HashMap<>();
    private String label = "";
    private int labelLine;
    private int firstLineOfRun;
    private int lastLine;
    private int rows;

    static boolean isSummaryOfMediators(String name) {
        boolean numbered = !name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
        return !numbered && MEDIATOR_LABEL.matcher(name).matches();
    }

    void see(Line line) {
        int cell = 0;
        while (line.isEmpty(cell)) {
            cell++;
        }
        if (line.startsWithLetter(cell)
                && line.text(cell).length() < 30
                && LABEL.matcher(line.text(cell)).matches()) {
            label = line.text(cell);
            counts.merge(label, 1, Integer::sum);
            firstLineOfRun = labelLine == lastLine ? firstLineOfRun : line.number();
            labelLine = line.number();
        }
        lastLine = line.number();
        rows++;
    }

    void refuse(DataFile file, List<Column> columns, int firstLine) {
        // A label that many rows have is a level, as in "poor", "average", "good".
        boolean rare = !label.isEmpty() && counts.getOrDefault(label, 0) <= Math.max(1, rows / 20);
        if (rare && (labelLine == lastLine || Header.fold(label).contains("total"))) {
            throw refusal(file, Words.quote(label) + " in " + file.place(labelLine), firstLine, firstLineOfRun);
        }
        List<double[]> numbers = columns.stream()
                .filter(NumberColumn.class::isInstance)
                .map(column -> ((NumberColumn) column).values())
                .filter(values -> rows > 5 && Double.isFinite(values[rows - 1]))
                .toList();
        if (numbers.size() > 1 && numbers.stream().allMatch(SummaryRows::endsWithSum)) {
            throw refusal(file, "The sum of the rows above it, in " + file.place(lastLine) + ",", firstLine, lastLine);
        }
    }

    private static boolean endsWithSum(double[] values) {
        double last = values[values.length - 1];
        double sum = Arrays.stream(values, 0, values.length - 1)
                .filter(Double::isFinite)
                .sum();
        return Math.abs(last - sum) < 1e-3 * Math.abs(sum);
    }

    private InputException refusal(DataFile file, String what, int firstLine, int summaryLine) {
        String without = labelLine == lastLine || summaryLine == lastLine
                ? " or give --data-lines " + firstLine + "-" + (summaryLine - 1) + ","
                : "";
        return new InputException(
                what + " of " + file.name() + " looks like a summary, not like a subject. Remove it," + without
                        + " and run again. If it is a subject, give --data-lines " + firstLine + "-" + lastLine + ".");
    }
}
