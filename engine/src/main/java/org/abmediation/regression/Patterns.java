package org.abmediation.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups the rows that agree in all of some columns.
 *
 * @param ofRow each row's pattern, numbered in order of appearance
 * @param firstRows each pattern's first row
 */
public record Patterns(int[] ofRow, int[] firstRows) {
    private record Key(int pattern, double value) {}

    public static Patterns of(int rows, List<double[]> columns) {
        int[] ofRow = new int[rows];
        int count = 1;
        for (int j = 0; j < columns.size() && count < rows; j++) {
            double[] column = columns.get(j);
            Map<Key, Integer> refined = new HashMap<>();
            for (int row = 0; row < rows; row++) {
                ofRow[row] = refined.computeIfAbsent(new Key(ofRow[row], column[row]), key -> refined.size());
            }
            count = refined.size();
        }
        int[] firstRows = new int[count];
        for (int row = rows - 1; row >= 0; row--) {
            firstRows[ofRow[row]] = row;
        }
        return new Patterns(ofRow, firstRows);
    }

    public int count() {
        return firstRows.length;
    }
}
