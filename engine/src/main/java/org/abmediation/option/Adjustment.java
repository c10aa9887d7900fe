package org.abmediation.option;

/** Corrections for multiple tests. */
public enum Adjustment {
    BH("Benjamini–Hochberg"),
    BY("Benjamini–Yekutieli"),
    HOLM("Holm"),
    NONE("none"),
    MIXTURE("mixture-null FDR");

    private final String title;

    Adjustment(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
