package org.abmediation.data;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds each subject's position among the samples of mediators that come in rows. */
final class SampleMatch {
    private SampleMatch() {}

    /** For each row of the table its sample's position, or -1. */
    static int[] positions(Table table, MediatorRows source, List<String> warnings) {
        Column ids = table.column(source.idColumn());
        String where = "column " + Words.quote(ids.name());
        List<String> samples = source.sampleIds().stream().map(String::strip).toList();
        List<String> subjects = IntStream.range(0, table.rows())
                .mapToObj(ids::text)
                .filter(Objects::nonNull)
                .toList();
        refuseDuplicates(samples, "the mediators' table");
        refuseDuplicates(subjects, where);
        Map<String, Integer> unmatched = new LinkedHashMap<>();
        samples.forEach(id -> unmatched.put(id, unmatched.size()));
        int[] positions = new int[table.rows()];
        for (int row = 0; row < positions.length; row++) {
            Integer position = unmatched.remove(ids.text(row));
            positions[row] = position == null ? -1 : position;
        }
        if (unmatched.size() == samples.size()) {
            throw new InputException("No sample id of the mediators' table (" + Words.names(samples) + ") is in "
                    + where + " (" + Words.names(subjects) + "). Choose the column that holds the same ids.");
        }
        if (!unmatched.isEmpty()) {
            warnings.add("Left out " + Words.count(unmatched.size(), "sample")
                    + " of the mediators' table with no subject in " + where + ": " + Words.names(unmatched.keySet())
                    + ".");
        }
        return positions;
    }

    private static void refuseDuplicates(List<String> ids, String where) {
        Set<String> seen = new HashSet<>();
        List<String> duplicates =
                ids.stream().filter(id -> !seen.add(id)).distinct().toList();
        if (!duplicates.isEmpty()) {
            throw new InputException("Duplicate sample ids in " + where + ": " + Words.names(duplicates)
                    + ". Keep one of each, or give them different ids.");
        }
    }
}
