package org.abmediation.data;

import java.util.Arrays;
import java.util.List;

/**
 * Rows that no model uses.
 *
 * @param reason completes "left out because ..."
 * @param examples the labels of the first few
 */
public record Exclusion(String reason, int count, List<String> examples) {
    private static final int EXAMPLES = 5;

    static Exclusion of(String reason, int[] rows, Table table) {
        return new Exclusion(
                reason,
                rows.length,
                Arrays.stream(rows).limit(EXAMPLES).mapToObj(table::rowLabel).toList());
    }

    public String sentence() {
        return Words.count(count, "row") + (count == 1 ? " was" : " were") + " left out because " + reason + " ("
                + String.join(", ", examples) + (count > examples.size() ? " and more)." : ").");
    }
}
