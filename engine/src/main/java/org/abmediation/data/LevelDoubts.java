package org.abmediation.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Warnings on levels of a text column that its author probably did not mean as groups of their own. */
final class LevelDoubts {
    private static final Set<String> MISSING_MARKS = Set.of("na", "n/a", "#n/a", "nan", "null", "?", ".", "-");

    private LevelDoubts() {}

    static List<String> of(String column, List<String> levels) {
        List<String> warnings = new ArrayList<>();
        Map<String, List<String>> spellings = levels.stream()
                .collect(Collectors.groupingBy(
                        level -> level.toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()));
        spellings.forEach((word, alike) -> {
            if (MISSING_MARKS.contains(word)) {
                warnings.add("Column " + Words.quote(column) + " counts " + Words.names(alike)
                        + " as a group. If it means that the value is unknown, make it a missing value.");
            } else if (alike.size() > 1) {
                warnings.add("Column " + Words.quote(column) + " counts " + Words.names(alike)
                        + " as different groups. If they are one, spell them alike.");
            }
        });
        return warnings;
    }
}
