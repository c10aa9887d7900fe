package org.abmediation.report;

import java.util.List;
import java.util.Map;

/** What the report of one kind of analysis says. All of it is plain text, which the page escapes. */
interface Story {
    /** The answer in one sentence. */
    String headline();

    /** How many rows got each verdict; empty where there are no verdicts to count. */
    default Map<Verdict, Long> tally() {
        return Map.of();
    }

    /** The paragraphs below the headline. */
    List<String> finding();

    /** What keeps a reader from taking this result for more, or less, than it is. */
    List<String> cautions();

    /** At least one, even if it only says that there is nothing to plot. */
    List<Figure> figures();

    List<Excerpt> tables();

    /** What must be true of the study for the finding to hold. */
    List<String> assumptions();

    Methods methods();
}
