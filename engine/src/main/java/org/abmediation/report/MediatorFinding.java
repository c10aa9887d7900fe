package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import org.abmediation.data.Words;
import org.abmediation.result.Fields;
import org.abmediation.result.Result;
import org.abmediation.result.ResultTable.Row;

/** What the tests of single mediators found, in plain sentences. */
record MediatorFinding(Tests tests) {
    private static final int NAMED = 6;
    private static final int DESCRIBED = 3;

    String headline() {
        Result result = tests.result();
        String effect = "indirect effect of " + Names.exposure(result) + " on " + Names.outcome(result);
        if (tests.tested() == 0) {
            return "No " + effect + " could be tested.";
        }
        long supported = tests.count(Verdict.SUPPORTED);
        if (supported > 0) {
            return "The data support an " + effect + " " + where(supported) + ".";
        }
        long leads = tests.count(Verdict.LEAD);
        return leads > 0
                ? "There is a lead, but no firm finding, of an " + effect + " " + where(leads) + "."
                : "No " + effect + " was detected " + where(0) + ".";
    }

    List<String> paragraphs() {
        if (tests.tested() == 0) {
            return tests.best(DESCRIBED).stream()
                    .map(row -> Words.quote(tests.name(row)) + " has no result. " + row.text(Fields.NOTE))
                    .toList();
        }
        List<String> paragraphs = new ArrayList<>();
        if (tests.table().rows() > 1 && tests.count(Verdict.SUPPORTED) > 0) {
            paragraphs.add("Supported: " + names(Verdict.SUPPORTED) + ".");
        }
        List<Row> described = tests.best(
                tests.count(Verdict.SUPPORTED) == 0 ? 1 : (int) Math.min(DESCRIBED, tests.count(Verdict.SUPPORTED)));
        described.forEach(row -> paragraphs.add(effect(row)));
        if (tests.count(Verdict.LEAD) > 0) {
            paragraphs.add("Adaptive test only: " + names(Verdict.LEAD) + ". One of the two paths is not significant "
                    + "by itself, and there the adaptive test gives many false positives. Follow such a lead up in "
                    + "new data; do not report it as a finding.");
        }
        paragraphs.add(String.join(" ", cautions(described)));
        return paragraphs;
    }

    private String where(long count) {
        if (tests.table().rows() == 1) {
            return "through " + Words.quote(tests.name(tests.table().row(0)));
        }
        String among = (count == 0 ? "any" : Words.count(count)) + " of " + Words.count(tests.tested(), tests.noun());
        return tests.hasSeveralContrasts()
                ? "in " + among + " (one for each mediator and contrast)"
                : "through " + among;
    }

    private String names(Verdict verdict) {
        List<String> first =
                Ranking.top(tests.table().stream().filter(row -> tests.verdict(row) == verdict), tests.order(), NAMED)
                        .stream()
                        .map(tests::name)
                        .toList();
        return Names.listed(first, tests.count(verdict));
    }

    private String effect(Row row) {
        List<String> figures = new ArrayList<>();
        if (tests.interval(row).exists()) {
            figures.add(tests.intervalName() + " " + tests.interval(row).text());
        }
        figures.add(Numbers.stated("p", tests.p(row)));
        if (tests.tested() > 1) {
            figures.add(Numbers.stated("q", Numbers.p(row.number(Fields.Q_VALUE), tests.draws(row))));
        }
        String mediator = Words.quote(row.text(Fields.MEDIATOR));
        String change = Names.change(tests.result(), row.text(Fields.CONTRAST));
        double indirect = row.number(Fields.INDIRECT);
        String detail = " (" + String.join("; ", figures) + ").";
        if (tests.verdict(row) == Verdict.SUPPORTED) {
            return "Through " + mediator + ", " + change + " goes with " + Explanations.shift(indirect, tests.scale())
                    + detail + Explanations.proportion(row.number(Fields.PROPORTION), row.number(Fields.TOTAL));
        }
        return (tests.tested() > 1 ? "The strongest candidate is " + mediator + ". Its" : "The")
                + " estimated indirect effect, for " + change + ", is " + Numbers.estimate(indirect) + detail;
    }

    private List<String> cautions(List<Row> described) {
        List<String> cautions = new ArrayList<>();
        if (tests.count(Verdict.NOT_DETECTED) > 0) {
            cautions.add(Explanations.NOT_DETECTED);
        }
        if (tests.count(Verdict.NO_RESULT) > 0) {
            cautions.add("There is no result for " + names(Verdict.NO_RESULT) + "; the table's notes say why.");
        }
        List<String> straddling = tests.best(Excerpt.ROWS).stream()
                .filter(row ->
                        tests.verdict(row).rejects() && tests.interval(row).holdsZero())
                .map(tests::name)
                .toList();
        if (!straddling.isEmpty()) {
            cautions.add(Explanations.disagreement(
                    "of " + Words.quote(straddling.get(0)) + (straddling.size() > 1 ? ", among others," : ""),
                    tests.isAdaptive()));
        }
        described.stream()
                .filter(row -> Numbers.atFloor(row.number(Fields.P_VALUE), tests.draws(row)))
                .findFirst()
                .ifPresent(row -> cautions.add(Explanations.floor(tests.draws(row))));
        if (tests.count(Verdict.SUPPORTED) + tests.count(Verdict.LEAD) > 0) {
            cautions.add(Explanations.CAUSAL);
        }
        return cautions;
    }
}
