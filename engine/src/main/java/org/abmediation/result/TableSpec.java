package org.abmediation.result;

import java.util.List;

/**
 * The columns of a result table, known before the analysis runs.
 *
 * @param key its name on the command line
 */
public record TableSpec(String key, String title, List<Field> fields) {
    public TableSpec {
        fields = List.copyOf(fields);
    }
}
