package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.abmediation.data.Words;
import org.abmediation.option.Adjustment;
import org.abmediation.option.Options;
import org.abmediation.option.Settings;
import org.abmediation.result.Fields;
import org.abmediation.result.Result;

/** Builds the methods paragraph a sentence at a time, and keeps the references that it cites. */
final class Methods {
    private final Result result;
    private final List<String> sentences = new ArrayList<>();
    private final Set<String> references = new TreeSet<>();

    Methods(Result result) {
        this.result = result;
    }

    Methods say(String sentence) {
        sentences.add(sentence);
        return this;
    }

    /** "(Sobel, 1982)". */
    String cite(Source source) {
        references.add(source.reference());
        return "(" + source.citation() + ")";
    }

    /** "the effect of 'bmi' on 'progression'". */
    String effect() {
        return "the effect of " + Names.exposure(result) + " on " + Names.outcome(result);
    }

    /** Says which models were fitted, with which covariates and to which rows. */
    Methods models(String models) {
        List<String> covariates = Names.roles(result).covariates();
        String adjusted = covariates.isEmpty() ? "without covariates" : "adjusted for " + Names.listed(covariates);
        Result.Sample sample = result.sample();
        String rows = "";
        if (sample != null) {
            rows = sample.rowsUsed() == sample.rowsGiven()
                    ? " to " + Words.count(sample.rowsUsed(), "observation")
                    : " to the " + Words.count(sample.rowsUsed()) + " of "
                            + Words.count(sample.rowsGiven(), "observation") + " with complete data";
        }
        say("We fitted " + models + ", " + adjusted + "," + rows + ".");
        RowsUsed.fewest(result)
                .ifPresent(fewest -> say("Observations with a missing mediator value were left out of the models "
                        + "with that mediator (smallest n = " + Numbers.count(fewest) + ")."));
        return this;
    }

    /** Says which change of the exposure the main table's effects refer to. */
    Methods contrasts() {
        List<String> contrasts = result.main().stream()
                .map(row -> row.text(Fields.CONTRAST))
                .distinct()
                .toList();
        return say("Effects refer to "
                + (contrasts.size() == 1
                        ? Names.change(result, contrasts.get(0))
                        : "the contrasts " + Names.listed(contrasts))
                + ".");
    }

    /** The name of a linear test, with its source, by the id of its analysis. */
    String test(String id) {
        return switch (id) {
            case "sobel" ->
                "the Sobel test " + cite(Source.SOBEL)
                        + switch (result.settings().get(Options.SOBEL_VARIANT)) {
                            case SOBEL -> "";
                            case AROIAN -> " with Aroian's variance";
                            case GOODMAN -> " with Goodman's variance";
                        };
            case "maxp" -> "the joint significance (MaxP) test " + cite(Source.MAXP);
            case "poc-ab" ->
                "the adaptive bootstrap test of the product of coefficients, PoC-AB " + cite(Source.ADAPTIVE);
            case "js-ab" -> "the adaptive bootstrap test of joint significance, JS-AB " + cite(Source.ADAPTIVE);
            case "glm-nie" -> "the adaptive bootstrap test of the natural indirect effect " + cite(Source.ADAPTIVE);
            default -> "the adaptive bootstrap test " + cite(Source.ADAPTIVE);
        };
    }

    /** "10,000 bootstrap draws". */
    String draws() {
        Settings settings = result.settings();
        String kind = settings.get(Options.PROJECTED) ? "projected bootstrap draws" : "bootstrap draws";
        return settings.get(Options.SEQUENTIAL)
                ? "up to " + Words.count(settings.get(Options.MAX_DRAWS)) + " sequential " + kind
                        + " (stopping early where the p-value was large)"
                : Words.count(settings.get(Options.DRAWS)) + " " + kind;
    }

    String lambda() {
        return "λ = " + result.settings().print(Options.LAMBDA);
    }

    String seed() {
        return "random seed " + result.settings().print(Options.SEED);
    }

    String level() {
        return Numbers.brief(result.settings().get(Options.LEVEL));
    }

    /** Says how so many tests were corrected, and at which level they were judged. */
    Methods correction(Adjustment adjustment, long tests) {
        if (tests <= 1) {
            return say("The test was two-sided at level " + level() + ".");
        }
        String how = switch (adjustment) {
            case NONE -> "were not corrected for the " + Words.count(tests, "test");
            case MIXTURE ->
                "were corrected for " + Words.count(tests, "test") + " with the mixture-null false discovery rate "
                        + cite(Source.MIXTURE);
            default -> "were corrected for " + Words.count(tests, "test") + " by the " + adjustment.title() + " method";
        };
        return say("Two-sided p-values " + how + ", and were judged at level " + level() + ".");
    }

    /** Says what 'supported' means. */
    Methods safeguard(String cautiousTest) {
        return say("Because the adaptive test can exceed its level when only one of the two paths is non-zero, we "
                + "counted an effect as supported only if " + cautiousTest + " also rejected at level " + level()
                + ".");
    }

    Methods intervals() {
        return say("Intervals are " + Numbers.confidence(result.settings().get(Options.LEVEL))
                + " percentile intervals of the classical bootstrap.");
    }

    Methods software() {
        return say("The analysis was run with AB Mediation " + Version.number() + ".");
    }

    String paragraph() {
        return String.join(" ", sentences);
    }

    List<String> references() {
        return List.copyOf(references);
    }
}
