package org.abmediation.report.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.abmediation.analysis.mediate.Mediate;
import org.abmediation.data.DesignColumns;
import org.abmediation.data.ImputationSummary;
import org.abmediation.data.Words;
import org.abmediation.option.DesignOptions;
import org.abmediation.option.StandardErrors;

/** How an analysis allowed for clusters, weights, strata and missing values: for the reader, and for a paper. */
record StudyDesign(Facts facts) {
    private static final int LISTED = 8;

    boolean isRobust() {
        return facts.get(DesignOptions.STANDARD_ERRORS) == StandardErrors.ROBUST;
    }

    /** Whether the rows are independent and count alike. */
    boolean isPlain() {
        return columns().isNone();
    }

    boolean isImputed() {
        return imputation().isPresent();
    }

    /** What sets the study apart from one of independent, measured rows. */
    List<String> features() {
        return Stream.of(
                        isClustered() ? "clusters" : "",
                        columns().isSurvey() ? "survey samples" : "",
                        isImputed() ? "imputed values" : "")
                .filter(feature -> !feature.isEmpty())
                .toList();
    }

    List<String> sentences() {
        List<String> items = new ArrayList<>();
        items.add(
                isRobust()
                        ? "The standard errors are robust: they stay valid if the noise is larger in some subjects than in others."
                        : "The standard errors are classical, as you chose. They need noise of equal size in all subjects.");
        if (isClustered()) {
            items.add("The rows come in " + clusters()
                    + ". Rows of one cluster may be alike; the tests and intervals allow for that.");
        }
        if (!columns().weight().isEmpty()) {
            items.add("Each row counts by its sampling weight in "
                    + Words.quote(columns().weight())
                    + ", so the effects are those in the population that was sampled. "
                    + (facts.analysis() instanceof Mediate
                            ? "The check plots' means and the table of variables are"
                            : "The table of variables, and any percentiles, are")
                    + " unweighted.");
        }
        if (!columns().strata().isEmpty()) {
            items.add("The sample was drawn within " + strata() + "; the tests and intervals allow for that.");
        }
        imputation()
                .ifPresent(imputed -> items.add((imputed.column().isEmpty()
                                ? "Missing values were filled in " + imputed.sets() + " times over"
                                : "Column " + Words.quote(imputed.column()) + " numbers " + imputed.sets()
                                        + " data sets in which missing values had been filled in")
                        + counts(imputed) + ". Each set was analysed, and the results were combined so that the tests "
                        + "and intervals include the uncertainty about the missing values."));
        return items;
    }

    List<String> assumptions() {
        List<String> items = new ArrayList<>();
        items.add(
                isClustered()
                        ? "Rows in different clusters of "
                                + Words.quote(columns().cluster()) + " are independent, and the mediator "
                                + "has the same effect within clusters as between them."
                        : "The rows are independent. If they come from sites, families or repeated visits, choose that column as the cluster.");
        if (!isRobust()) {
            items.add("The noise is of equal size in all subjects. Robust standard errors do without this.");
        }
        if (!columns().weight().isEmpty()) {
            items.add("The weights make the sample stand for its population.");
        }
        if (isImputed()) {
            items.add("The values are missing at random: given what the imputation used, whether a value is missing "
                    + "does not depend on the value itself. The data cannot show this.");
        }
        return items;
    }

    void describeErrors(MethodsParagraph methods) {
        if (!isRobust()) {
            methods.say("Standard errors were model-based.");
        } else if (columns().isSurvey()) {
            methods.sayIf(
                            !columns().weight().isEmpty(),
                            "The models were weighted by "
                                    + Words.quote(columns().weight()) + ".")
                    .say(
                            "Standard errors were design-based, by Taylor linearisation over "
                                    + (isClustered() ? clusters() : "observations")
                                    + (columns().strata().isEmpty() ? "" : " within " + strata())
                                    + ", with the design's degrees of freedom; where few units carried a coefficient, by the jackknife, with fewer.");
        } else {
            methods.say("Standard errors were "
                    + (isClustered() ? "cluster-robust (CR3), for " + clusters() : "heteroscedasticity-robust (HC3)")
                    + ", with Satterthwaite degrees of freedom " + methods.cite(Publication.ROBUST) + ".");
        }
    }

    /** Intervals that are not all expanded still are wherever a model holds imputed values. */
    void describeIntervals(MethodsParagraph methods, boolean any, boolean expanded) {
        String draws = methods.draws() + resampling(methods) + ", with " + methods.seed() + ".";
        if (!any) {
            methods.say("No interval could be had from " + draws);
            return;
        }
        String kind = expanded
                ? "expanded percentile intervals " + methods.cite(Publication.EXPANDED)
                : "percentile intervals";
        methods.say("Intervals are " + facts.confidence() + " " + kind + " from " + draws);
        if (!expanded && isImputed()) {
            methods.say(
                    "Those of models with imputed values were expanded " + methods.cite(Publication.EXPANDED) + ".");
        }
    }

    /** Completes "1,000 bootstrap draws". */
    private String resampling(MethodsParagraph methods) {
        return (isClustered() ? " of whole clusters" : " of observations")
                + (columns().strata().isEmpty() ? "" : " within strata")
                + (columns().isSurvey() ? ", rescaled " + methods.cite(Publication.SURVEY) : "");
    }

    void describeImputation(MethodsParagraph methods) {
        imputation().ifPresent(imputed -> {
            methods.say(
                    imputed.column().isEmpty()
                            ? "We imputed missing values" + counts(imputed) + " " + imputed.sets()
                                    + " times by chained equations with predictive mean matching"
                                    + (iterates(imputed)
                                            ? " and " + Words.count(imputed.iterations(), "iteration")
                                            : "")
                                    + (imputed.auxiliary().isEmpty()
                                            ? "."
                                            : ", with " + Phrases.listed(imputed.auxiliary()) + " as auxiliary.")
                            : "We analysed " + imputed.sets() + " data sets in which missing values had been imputed"
                                    + counts(imputed) + ".");
            imputed.method().forEach(methods::say);
            methods.say("Coefficients were pooled by Rubin's rules " + methods.cite(Publication.POOLING)
                    + "; effects are means over the sets, and intervals pool the bootstrap draws of all sets.");
        });
    }

    /** A lone column with gaps has no others to wait for, and is imputed in one round. */
    static boolean iterates(ImputationSummary imputed) {
        return imputed.imputed().size() > 1 || !imputed.auxiliary().isEmpty();
    }

    private static String counts(ImputationSummary imputed) {
        List<String> counts = new ArrayList<>(imputed.imputed().stream()
                .limit(LISTED)
                .map(count -> Words.count(count.values()) + " in " + Words.quote(count.column()))
                .toList());
        if (imputed.imputed().size() > LISTED) {
            counts.add("some in " + Words.count(imputed.imputed().size() - LISTED, "more column"));
        }
        return counts.isEmpty() ? "" : " (" + (imputed.exact() ? "" : "at least ") + Phrases.joined(counts) + ")";
    }

    private String clusters() {
        return Words.count(facts.result().data().design().units(), "cluster") + " of "
                + Words.quote(columns().cluster());
    }

    private String strata() {
        int count = facts.result().data().design().strata();
        return Words.count(count)
                + (count == 1 ? " stratum of " : " strata of ")
                + Words.quote(columns().strata());
    }

    private boolean isClustered() {
        return !columns().cluster().isEmpty();
    }

    private DesignColumns columns() {
        return DesignOptions.columns(facts.result().settings());
    }

    Optional<ImputationSummary> imputation() {
        return facts.result().data().imputation();
    }
}
