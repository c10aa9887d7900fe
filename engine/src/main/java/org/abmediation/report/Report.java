package org.abmediation.report;

import org.abmediation.result.Result;

/** A result as people read it. Neither form needs fonts, a display or any other file. */
public final class Report {
    private Report() {}

    /** The whole report as one HTML page, without scripts. */
    public static String html(Result result) {
        return Page.html(result, story(result));
    }

    /** The plots, one below the other, as one SVG 1.1 document. */
    public static String svg(Result result) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + Figure.svg(story(result).figures());
    }

    private static Story story(Result result) {
        return switch (result.analysis()) {
            case "sobel", "maxp", "poc-ab", "js-ab", "glm-nie" -> new MediatorStory(result);
            case "joint-ab" -> new JointStory(result);
            case "tune" -> new TunerStory(result);
            case "sensitivity" -> new SensitivityStory(result);
            case "screen" -> new ScreeningStory(result);
            case "simulate" -> new SimulatorStory(result);
            default -> throw new IllegalArgumentException("There is no report for the analysis " + result.analysis());
        };
    }
}
