package org.abmediation.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.abmediation.option.Options;
import org.abmediation.result.Fields;
import org.abmediation.result.Result;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A table with one test of an indirect effect in each row, judged and ranked. */
final class Tests {
    private final Result result;
    private final ResultTable table;
    private final Verdict[] verdicts;
    private final Map<Verdict, Long> tally = new EnumMap<>(Verdict.class);
    private final List<Row> best;
    private final long contrasts;
    private final Function<Row, String> names;

    Tests(Result result) {
        this.result = result;
        table = result.main();
        names = Names.ofRows(table);
        verdicts = table.stream().map(row -> Verdict.of(table, row, level())).toArray(Verdict[]::new);
        Arrays.stream(verdicts).forEach(verdict -> tally.merge(verdict, 1L, Long::sum));
        best = Ranking.top(table.stream(), order(), Excerpt.ROWS);
        contrasts =
                table.stream().map(row -> row.text(Fields.CONTRAST)).distinct().count();
    }

    /** The firmest evidence first. Bootstrap p-values tie at their floor; the weaker path then tells rows apart. */
    Comparator<Row> order() {
        return Comparator.comparing(this::verdict)
                .thenComparingDouble(row -> row.number(Fields.P_VALUE))
                .thenComparingDouble(row -> Math.max(row.number(Fields.P_ALPHA), row.number(Fields.P_BETA)))
                .thenComparing(row -> row.text(Fields.MEDIATOR));
    }

    long mediators() {
        return table.rows() / Math.max(1, contrasts);
    }

    Result result() {
        return result;
    }

    ResultTable table() {
        return table;
    }

    double level() {
        return result.settings().get(Options.LEVEL);
    }

    boolean isAdaptive() {
        return table.has(Fields.EVIDENCE);
    }

    boolean hasSeveralContrasts() {
        return contrasts > 1;
    }

    /** What a row stands for. */
    String noun() {
        return hasSeveralContrasts() ? "test" : "mediator";
    }

    Verdict verdict(Row row) {
        return verdicts[row.index()];
    }

    Map<Verdict, Long> tally() {
        return tally;
    }

    long count(Verdict verdict) {
        return tally.getOrDefault(verdict, 0L);
    }

    long tested() {
        return table.rows() - count(Verdict.NO_RESULT);
    }

    /** The rows with the firmest evidence, the best first. */
    List<Row> best(int count) {
        return best.subList(0, Math.min(count, best.size()));
    }

    /** All rows in the user's order if they are no more than so many, else the best. */
    List<Row> shown(int count) {
        return table.rows() <= count ? table.stream().toList() : best(count);
    }

    /** The mediator, and the contrast where that is needed to tell rows apart. */
    String name(Row row) {
        return names.apply(row);
    }

    /** The draws behind a row's p-value; NaN for a classical test. */
    double draws(Row row) {
        return Cells.draws(table, row, result.settings());
    }

    String p(Row row) {
        return Numbers.p(row.number(Fields.P_VALUE), draws(row));
    }

    String q(Row row) {
        return Numbers.p(row.number(Fields.Q_VALUE), draws(row));
    }

    /** The table's percentile interval; for a classical test, which has none, the interval of Sobel's z. */
    Interval interval(Row row) {
        if (table.has(Fields.CI_LOWER)) {
            return Interval.of(row);
        }
        double alpha = Math.pow(row.number(Fields.SE_ALPHA) / row.number(Fields.ALPHA), 2);
        double beta = Math.pow(row.number(Fields.SE_BETA) / row.number(Fields.BETA), 2);
        double both = switch (result.settings().get(Options.SOBEL_VARIANT)) {
            case SOBEL -> 0;
            case AROIAN -> alpha * beta;
            case GOODMAN -> -alpha * beta;
        };
        double indirect = row.number(Fields.INDIRECT);
        double z = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(level() / 2);
        double margin = z * Math.abs(indirect) * Math.sqrt(alpha + beta + both);
        return new Interval(indirect - margin, indirect + margin);
    }

    /** "95% bootstrap interval". */
    String intervalName() {
        return Numbers.confidence(level()) + (isAdaptive() ? " bootstrap interval" : " Sobel interval");
    }

    /** What the effects are measured in, completing "a change in". */
    String scale() {
        return GlmWords.isBinary(table) ? new GlmWords(result).logOdds() : Names.outcome(result);
    }
}
