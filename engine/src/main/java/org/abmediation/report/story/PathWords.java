package org.abmediation.report.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.abmediation.data.Words;
import org.abmediation.option.Options;
import org.abmediation.report.svg.Axis;
import org.abmediation.report.svg.Canvas;
import org.abmediation.report.svg.Figure;
import org.abmediation.report.svg.Legend;
import org.abmediation.report.svg.Pen;
import org.abmediation.report.svg.RowPlot;
import org.abmediation.report.text.Numbers;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.RegressionFields;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;
import org.abmediation.result.TableSpec;

/** What the reports of the Moderated and the Serial Mediation say and draw alike. */
record PathWords(Facts facts) {
    /** The firmest evidence first. */
    static final Comparator<Row> BY_P_VALUE = Comparator.comparingDouble(row -> row.number(Fields.P_VALUE));

    private static final int TERMS = 40;

    ResultTable table(TableSpec spec) {
        return MediateTables.of(facts, spec);
    }

    static List<Row> tested(ResultTable table) {
        return table.stream().filter(Facts.has(Fields.P_VALUE)).toList();
    }

    /** Of a row with a q-value. */
    Verdict verdict(Row row) {
        if (Double.isNaN(row.number(Fields.Q_VALUE))) {
            return Verdict.NO_RESULT;
        }
        return row.number(Fields.Q_VALUE) <= facts.level() ? Verdict.SUPPORTED : Verdict.NOT_DETECTED;
    }

    List<Row> supported(ResultTable table) {
        return table.stream()
                .filter(row -> verdict(row) == Verdict.SUPPORTED)
                .sorted(BY_P_VALUE)
                .toList();
    }

    /** "0.41 (95% CI 0.08 to 0.70; p = 0.012)", with the q-value where that is another number. */
    String stated(Row row, Field estimate) {
        Interval interval = interval(row);
        String pValue = Numbers.p(row.number(Fields.P_VALUE));
        String qValue = row.has(Fields.Q_VALUE) ? Numbers.p(row.number(Fields.Q_VALUE)) : pValue;
        return Numbers.estimate(row.number(estimate)) + " ("
                + (interval.exists() ? facts.confidence() + " CI " + interval.text() : "no interval")
                + (Numbers.MISSING.equals(pValue) ? "" : "; " + Numbers.stated("p", pValue))
                + (qValue.equals(pValue) ? "" : ", corrected " + Numbers.stated("q", qValue)) + ")";
    }

    String subtitle() {
        return "Change in " + facts.outcome()
                + (facts.hasSeveralContrasts()
                        ? ""
                        : " for " + facts.change(facts.main().row(0)));
    }

    /** Indirect effects with their intervals, one below the other. */
    Figure forest(int width, String title, List<Row> rows, Function<Row, RowPlot.Label> naming) {
        Canvas canvas = new Canvas(width, title, subtitle());
        RowPlot plot = RowPlot.draw(
                canvas,
                rows,
                naming,
                List.of(
                        CellText.column("Estimate", Fields.INDIRECT, Numbers::estimate),
                        new RowPlot.Column<>("Interval", row -> interval(row).text()),
                        CellText.column(Fields.Q_VALUE.label(), Fields.Q_VALUE, Numbers::p)),
                Axis.covering(
                                "Indirect effect",
                                Facts.numbers(rows, Fields.INDIRECT, Fields.CI_LOWER, Fields.CI_UPPER),
                                6)
                        .padded());
        plot.down(Pen.GUIDE, 0);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Interval interval = interval(row);
            plot.estimate(i, verdict(row).mark(), row.number(Fields.INDIRECT), interval.lower(), interval.upper());
        }
        Verdict.explain(new Legend(canvas), rows.stream().map(this::verdict));
        return canvas.figure("Each symbol is an estimate and each line its " + facts.confidence()
                + " confidence interval. The symbol, not whether the line crosses 0, gives the verdict.");
    }

    /** The rows with the smallest p-values, in the table's order. */
    static Excerpt strongest(ResultTable table, int count) {
        List<Row> rows = table.stream()
                .sorted(BY_P_VALUE)
                .limit(count)
                .sorted(Comparator.comparingInt(Row::index))
                .toList();
        return Excerpt.of(table, rows, "those with the smallest p-values");
    }

    /** A table for each regression among some rows of the coefficients. */
    static List<Excerpt> coefficients(ResultTable all, Predicate<Row> chosen) {
        List<Excerpt> tables = new ArrayList<>();
        for (String response : Facts.texts(all.stream().filter(chosen), RegressionFields.RESPONSE)) {
            ResultTable own = new ResultTable(all.spec());
            all.stream()
                    .filter(chosen.and(Facts.is(RegressionFields.RESPONSE, response)))
                    .forEach(row -> own.addRow().copy(row));
            tables.add(Excerpt.of(own, own.stream().limit(TERMS).toList(), "the first")
                    .without(
                            "Coefficients of the regression of " + Words.quote(response),
                            Fields.MEDIATOR,
                            RegressionFields.RESPONSE));
        }
        return tables;
    }

    /** How a sum of products is tested. */
    static String inversion(MethodsParagraph methods) {
        return "inverting the bootstrap's expanded percentile interval " + methods.cite(Publication.EXPANDED);
    }

    /** The caution on the p-values that come from the bootstrap. */
    static String floor(String ofWhat) {
        return "The p-values of " + ofWhat
                + " come from the bootstrap, so they have a floor, which more draws lower. Where an interval lies far from 0, read the p-value as an upper limit.";
    }

    /** The end of the methods paragraph, from the standard errors on. */
    void describeInference(MethodsParagraph methods, long tests) {
        StudyDesign design = new StudyDesign(facts);
        design.describeErrors(methods);
        methods.correction(facts.get(Options.ADJUSTMENT), tests);
        design.describeIntervals(
                methods, facts.main().stream().anyMatch(row -> interval(row).exists()), !design.isPlain());
    }

    static Interval interval(Row row) {
        return Interval.of(row, Fields.CI_LOWER, Fields.CI_UPPER);
    }
}
