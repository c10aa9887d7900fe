package org.abmediation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.abmediation.data.Words;
import org.abmediation.option.Adjustment;
import org.abmediation.result.Fields;
import org.abmediation.result.Result;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;

/** The report of the joint test of a set of mediators. */
final class JointStory implements Story {
    private static final int DESCRIBED = 4;

    private final Result result;
    private final JointFigures figures;
    private final List<Row> ranked;

    JointStory(Result result) {
        this.result = result;
        figures = new JointFigures(result);
        ranked = result.main().stream()
                .sorted(Comparator.comparing(JointStory::verdict)
                        .thenComparingDouble(row -> row.number(Fields.P_VALUE)))
                .toList();
    }

    @Override
    public String headline() {
        String effect = "joint indirect effect of " + Names.exposure(result) + " on " + Names.outcome(result);
        String through = " through the set of " + Words.count(figures.members().size(), "mediator");
        Verdict best = ranked.isEmpty() ? Verdict.NO_RESULT : verdict(ranked.get(0));
        String contrasts = ranked.size() > 1
                ? ", in " + ranked.stream().filter(row -> verdict(row) == best).count() + " of "
                        + Words.count(ranked.size(), "contrast")
                : "";
        return switch (best) {
            case SUPPORTED -> "The data support a " + effect + through + contrasts + ".";
            case LEAD -> "There is a lead, but no firm finding, of a " + effect + through + contrasts + ".";
            case NOT_DETECTED -> "No " + effect + " was detected" + through + ".";
            case NO_RESULT -> "The " + effect + " could not be tested.";
        };
    }

    @Override
    public List<String> finding() {
        return ranked.stream()
                .limit(DESCRIBED)
                .map(row -> effect(row)
                        + switch (verdict(row)) {
                            case LEAD ->
                                " Only the adaptive test rejects; the classical bootstrap does not. "
                                        + Explanations.LEAD;
                            case NOT_DETECTED -> " " + Explanations.NOT_DETECTED;
                            default -> "";
                        })
                .toList();
    }

    @Override
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        ranked.forEach(row -> cautions.addAll(cautions(row)));
        if (ranked.size() > 1) {
            cautions.add("The p-values are not corrected for the number of contrasts.");
        }
        return cautions.stream().distinct().toList();
    }

    @Override
    public List<Figure> figures() {
        return figures.all();
    }

    @Override
    public List<Excerpt> tables() {
        ResultTable shares = result.tables().get(1);
        List<Excerpt> tables = new ArrayList<>(Excerpt.head(result.main())
                .split(
                        List.of(Fields.CONTRAST),
                        List.of(new Excerpt.Part(
                                "Test of the joint effect",
                                Fields.N,
                                Fields.INDIRECT,
                                Fields.CI_LOWER,
                                Fields.CI_UPPER,
                                Fields.P_VALUE,
                                Fields.P_CLASSICAL,
                                Fields.EVIDENCE,
                                Fields.NOTE)),
                        "Other effects and tests"));
        Excerpt parts = shares.rows() > Excerpt.ROWS
                ? Excerpt.of(shares, figures.largest(Excerpt.ROWS), "those with the largest effects")
                : Excerpt.head(shares);
        tables.add(parts.withoutSameContrast());
        return tables;
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.joint(result);
    }

    @Override
    public Methods methods() {
        Methods methods = new Methods(result);
        return methods.say("We tested whether " + Names.listed(figures.members()) + " jointly mediate "
                        + methods.effect() + ", using " + methods.test(result.analysis())
                        + " of the sum of their products of coefficients (Joint-AB), with " + methods.draws() + ", "
                        + methods.lambda() + " and " + methods.seed() + ".")
                .models("a linear model of each mediator and one of the outcome on all mediators")
                .contrasts()
                .correction(Adjustment.NONE, ranked.size())
                .safeguard("the classical percentile bootstrap")
                .intervals()
                .software();
    }

    private static Verdict verdict(Row row) {
        return Verdict.named(row.text(Fields.EVIDENCE));
    }

    private String effect(Row row) {
        String change = Names.change(result, row.text(Fields.CONTRAST));
        if (verdict(row) == Verdict.NO_RESULT) {
            return "There is no result for " + change + ". " + row.text(Fields.NOTE);
        }
        double indirect = row.number(Fields.INDIRECT);
        String detail = " ("
                + (Interval.of(row).exists()
                        ? figures.intervalName() + " " + Interval.of(row).text() + "; "
                        : "") + Numbers.stated("p", Cells.p(row, Fields.P_VALUE)) + ").";
        return verdict(row) == Verdict.SUPPORTED
                ? "Through the mediators together, " + change + " goes with "
                        + Explanations.shift(indirect, Names.outcome(result)) + detail
                        + Explanations.proportion(row.number(Fields.PROPORTION), row.number(Fields.TOTAL))
                : "The estimated joint effect, for " + change + ", is " + Numbers.estimate(indirect) + detail;
    }

    private static List<String> cautions(Row row) {
        List<String> cautions = new ArrayList<>();

        if (verdict(row) == Verdict.NOT_DETECTED) {
            cautions.add(
                    "Indirect effects of opposite signs can cancel in the joint effect, so a single mediator may still have one.");
        }
        if (verdict(row).rejects() && Interval.of(row).holdsZero()) {
            cautions.add(Explanations.disagreement("of the joint effect", true));
        }
        if (Numbers.atFloor(row.number(Fields.P_VALUE), row.number(Fields.DRAWS))) {
            cautions.add(Explanations.floor(row.number(Fields.DRAWS)));
        }
        if (verdict(row).rejects()) {
            cautions.add("The test speaks of the set as a whole, not of any one mediator in it.");
            cautions.add(Explanations.CAUSAL);
        }
        return cautions;
    }
}
