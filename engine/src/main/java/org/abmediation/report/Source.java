package org.abmediation.report;

/** The publications that a methods paragraph may cite. */
enum Source {
    ADAPTIVE(
            "He, Song and Xu, 2024",
            "He Y, Song PXK, Xu G (2024). Adaptive bootstrap tests for composite null hypotheses in the mediation "
                    + "pathway analysis. Journal of the Royal Statistical Society, Series B. "
                    + "doi:10.1093/jrsssb/qkad129"),
    SOBEL(
            "Sobel, 1982",
            "Sobel ME (1982). Asymptotic confidence intervals for indirect effects in structural equation models. "
                    + "Sociological Methodology 13, 290–312."),
    MAXP(
            "MacKinnon et al., 2002",
            "MacKinnon DP, Lockwood CM, Hoffman JM, West SG, Sheets V (2002). A comparison of methods to test "
                    + "mediation and other intervening variable effects. Psychological Methods 7, 83–104."),
    MIXTURE(
            "Dai, Stanford and LeBlanc, 2022",
            "Dai JY, Stanford JL, LeBlanc M (2022). A multiple-testing procedure for high-dimensional mediation "
                    + "hypotheses. Journal of the American Statistical Association 117, 198–213."),
    SENSITIVITY(
            "Imai, Keele and Yamamoto, 2010",
            "Imai K, Keele L, Yamamoto T (2010). Identification, inference and sensitivity analysis for causal "
                    + "mediation effects. Statistical Science 25, 51–71.");

    private final String citation;
    private final String reference;

    Source(String citation, String reference) {
        this.citation = citation;
        this.reference = reference;
    }

    String citation() {
        return citation;
    }

    String reference() {
        return reference;
    }
}
