package org.abmediation.analysis.simulation;

/** A test whose rate of rejection is simulated. */
public enum Method {
    POC_AB("PoC-AB"),
    JS_AB("JS-AB"),
    JOINT_AB("Joint-AB"),
    GLM_NIE("GLM-NIE"),
    /** The evidence 'supported' of the design's adaptive test: PoC-AB, Joint-AB or GLM-NIE. */
    SUPPORTED("Supported"),
    JS_SUPPORTED("Supported (JS-AB)"),
    MAXP("MaxP"),
    SOBEL("Sobel"),
    /** The classical percentile bootstrap, in any design. */
    POC_B("PoC-B"),
    JS_B("JS-B"),
    MT_COMP("MT-Comp"),
    PT_N("PT-N"),
    PT_NP("PT-NP"),
    MINIMAX("Minimax");

    private final String title;

    Method(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The minimax test's regions are not nested, so it gives a decision and no p-value. */
    boolean hasPValue() {
        return this != MINIMAX;
    }
}
