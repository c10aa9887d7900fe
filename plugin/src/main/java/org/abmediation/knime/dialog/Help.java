package org.abmediation.knime.dialog;

/** The explanations of options that several dialogs show, in KNIME's markup. */
public final class Help {
    public static final String LEVEL =
            "How much risk of a false finding you accept; 0.05 is usual. Intervals have confidence 1 minus this level.";
    public static final String CORRECTION =
            "How the q-value accounts for testing many mediators. <b>Benjamini–Hochberg</b> limits the share of false findings among all findings. <b>Benjamini–Yekutieli</b> does so however the mediators are related, and finds fewer. <b>Holm</b> limits the risk of even one false finding. With <b>none</b>, the q-value is the p-value.";
    public static final String MIXTURE =
            " The <b>mixture-null FDR</b> is for MaxP with hundreds of mediators or more: it limits the share of false findings too, and finds more.";
    public static final String DRAWS =
            "How often the rows are resampled. More draws give steadier p-values and take longer. No p-value can be smaller than 2 / (draws + 1).";
    public static final String LAMBDA =
            "How large both paths may be for a draw to count as near zero. A larger value gives more power, and more false positives where only one path is real. The default is the paper's.";
    public static final String LAMBDA_ALPHA =
            "Optional. How large the path from exposure to mediator may be for a draw to count as near zero. If empty, <i>Lambda</i> or else the paper's value.";
    public static final String LAMBDA_BETA =
            "Optional. The same for the path from mediator to outcome. The paper's value depends on the kind of outcome; the report names it.";
    public static final String PROJECTED =
            "Remove the covariates once, instead of refitting them in every draw. Faster with many covariates, and the same in large samples.";
    public static final String SEED =
            "Where the random draws start. The same seed and data give the same result on any computer. Give it in your paper.";
    public static final String THREADS =
            "How many processor cores to use; 0 uses all. The result does not depend on it.";
    public static final String ADJUST_FOR_OTHERS =
            "Put all mediators into the outcome model together, so that each is tested for what it carries beyond the others. Without this, each is tested alone. It needs clearly more rows than mediators.";

    private Help() {}
}
