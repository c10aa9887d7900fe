package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import org.abmediation.data.Words;
import org.abmediation.option.Options;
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
        if (tests.count(Verdict.SUPPORTED) > 1) {
            paragraphs.add("Supported: " + names(Verdict.SUPPORTED) + ".");
        }
        Row best = tests.best(1).get(0);
        paragraphs.add(effect(best) + (GlmWords.isBinary(tests.table()) ? GlmWords.oddsRatio(best) : ""));
        if (tests.table().has(Fields.THETA)) {
            paragraphs.add(interaction(best));
        }
        if (tests.count(Verdict.LEAD) > 0) {
            paragraphs.add("Adaptive test only: " + names(Verdict.LEAD) + ". " + Explanations.LEAD);
        }
        if (tests.count(Verdict.NOT_DETECTED) > 0) {
            paragraphs.add(Explanations.NOT_DETECTED);
        }
        if (tests.count(Verdict.NO_RESULT) > 0) {
            paragraphs.add(
                    "There is no result for " + names(Verdict.NO_RESULT) + "; the result table's notes say why.");
        }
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
            figures.add(Numbers.stated("q", tests.q(row)));
        }
        String mediator = Words.quote(row.text(Fields.MEDIATOR));
        String change = Names.change(tests.result(), row.text(Fields.CONTRAST));
        double indirect = row.number(Fields.INDIRECT);
        String detail = " (" + String.join("; ", figures) + ").";
        if (tests.verdict(row) == Verdict.SUPPORTED) {
            return (tests.count(Verdict.SUPPORTED) > 1
                            ? "The evidence is strongest for " + mediator + ". Through it, "
                            : "Through " + mediator + ", ")
                    + change + " goes with " + Explanations.shift(indirect, tests.scale()) + detail
                    + Explanations.proportion(row.number(Fields.PROPORTION), row.number(Fields.TOTAL));
        }
        return (tests.tested() > 1 ? "The strongest candidate is " + mediator + ". Its" : "The")
                + " estimated indirect effect, for " + change + ", is " + Numbers.estimate(indirect) + detail;
    }

    private String interaction(Row row) {
        return "The models let the mediator's effect depend on the exposure, which is our extension of the published "
                + "tests. The effects above hold the exposure at the first level of the contrast. With it at the reference "
                + "level, the indirect effect through " + Words.quote(tests.name(row)) + " is "
                + Numbers.estimate(row.number(Fields.INDIRECT_AT_REFERENCE)) + " (uncorrected "
                + Numbers.stated("p", Numbers.p(row.number(Fields.P_AT_REFERENCE), tests.draws(row)))
                + "); the interaction itself has " + Numbers.stated("p", Numbers.p(row.number(Fields.P_THETA))) + ".";
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (tests.count(Verdict.SUPPORTED) + tests.count(Verdict.LEAD) > 0) {
            cautions.add(Explanations.CAUSAL);
            cautions.add(meaning());
        }
        List<Row> shown = tests.best(Excerpt.ROWS);
        List<String> straddling = shown.stream()
                .filter(row ->
                        tests.verdict(row).rejects() && tests.interval(row).holdsZero())
                .map(tests::name)
                .toList();
        if (!straddling.isEmpty()) {
            cautions.add(Explanations.disagreement(
                    "of " + Words.quote(straddling.get(0)) + (straddling.size() > 1 ? ", among others," : ""),
                    tests.isAdaptive()));
        }
        shown.stream()
                .filter(row -> Numbers.atFloor(row.number(Fields.P_VALUE), tests.draws(row)))
                .findFirst()
                .ifPresent(row -> cautions.add(Explanations.floor(tests.draws(row))));
        if (tests.mediators() > 1 && !tests.result().settings().get(Options.ADJUST_FOR_OTHERS)) {
            cautions.add(
                    "Each mediator was tested alone. Related mediators can show the same pathway, so their effects "
                            + "must not be added up.");
        }
        if (tests.table().rows() > Excerpt.ROWS) {
            if (tests.isAdaptive() && tests.count(Verdict.SUPPORTED) > 0) {
                cautions.add(
                        "'Supported' limits the error of each test, not the share of false findings in the list. For that, "
                                + "see the mixture-null q-value, or the q-values of the MaxP test.");
            }
            cautions.add("The effects of the best among many mediators tend to be overestimated.");
        }
        return cautions;
    }

    private String meaning() {
        String level = Numbers.brief(tests.level());
        return tests.isAdaptive()
                ? "'Supported' means that the adaptive test has q ≤ " + level + " and each of the two paths has p ≤ "
                        + level + ". 'Adaptive test only' means that one path is not significant by itself: there the "
                        + "adaptive test gives many false positives."
                : "'Supported' means that the test has q ≤ " + level + ".";
    }
}
