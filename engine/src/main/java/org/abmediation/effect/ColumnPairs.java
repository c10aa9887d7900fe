package org.abmediation.effect;

import java.util.List;
import org.abmediation.model.Vectors;

/**
 * The products of each pair of the columns Q that many models start with, row by row. With them, Q'diag(w)Q is a sum of
 * rows, which the JIT vectorises; it does not do so for inner products. Safe for several threads.
 */
final class ColumnPairs {
    static final ColumnPairs NONE = new ColumnPairs(List.of(), 0);

    /** Fewer pairs make loops too short to gain. */
    private static final int FEWEST = 40;

    private static final int MOST_CELLS = 1 << 22;
    private static final int ROWS_AT_ONCE = 4;

    private final int columns;
    /** A pair of two columns stands twice in the matrix, and so has the factor √2. */
    private final double[][] products;

    private ColumnPairs(List<double[]> basis, int rows) {
        columns = basis.size();
        products = new double[rows][pairs(columns)];
        for (int row = 0; row < rows; row++) {
            for (int j = 0; j < columns; j++) {
                for (int k = 0; k <= j; k++) {
                    products[row][pairs(j) + k] = basis.get(j)[row] * basis.get(k)[row] * Math.sqrt(k == j ? 1 : 2);
                }
            }
        }
    }

    /** Of all these columns, or of none if that would not pay. */
    static ColumnPairs of(List<double[]> basis) {
        int rows = basis.get(0).length;
        int pairs = pairs(basis.size());
        return pairs >= FEWEST && (long) rows * pairs <= MOST_CELLS ? new ColumnPairs(basis, rows) : NONE;
    }

    private static int pairs(int columns) {
        return columns * (columns + 1) / 2;
    }

    int columns() {
        return columns;
    }

    /** The sum of the squared cells of Q'diag(w)Q. */
    double squares(double[] weights) {
        double[] cells = new double[pairs(columns)];
        int row = 0;
        for (; row + ROWS_AT_ONCE <= products.length; row += ROWS_AT_ONCE) {
            addRows(cells, weights, row);
        }
        for (; row < products.length; row++) {
            Vectors.addScaled(cells, weights[row], products[row]);
        }
        return Vectors.dot(cells, cells);
    }

    private void addRows(double[] cells, double[] weights, int first) {
        double[] a = products[first];
        double[] b = products[first + 1];
        double[] c = products[first + 2];
        double[] d = products[first + 3];
        double ofA = weights[first];
        double ofB = weights[first + 1];
        double ofC = weights[first + 2];
        double ofD = weights[first + 3];
        for (int k = 0; k < cells.length; k++) {
            cells[k] += ofA * a[k] + ofB * b[k] + ofC * c[k] + ofD * d[k];
        }
    }
}
