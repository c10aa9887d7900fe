package org.abmediation.effect;

import org.abmediation.model.Vectors;

/**
 * Inner products of columns of one length, for one thread that needs very many. The JIT does not vectorise a sum in a
 * variable, as it may not reorder additions. It does vectorise a column of running sums, each of which adds a row to the
 * sum of {@value #LANES} rows before.
 */
final class InnerProducts {
    /** With fewer, each addition would wait for the one before to be stored. A multiple of 8. */
    private static final int LANES = 96;

    private final int rows;
    /** The first stay 0. */
    private final double[] running;

    InnerProducts(int rows) {
        this.rows = rows;
        running = new double[LANES + rows];
    }

    /** Σ ab. */
    double of(double[] a, double[] b) {
        for (int i = 0; i < rows; i++) {
            running[i + LANES] = running[i] + a[i] * b[i];
        }
        return total();
    }

    /** Σ abc. */
    double of(double[] a, double[] b, double[] c) {
        for (int i = 0; i < rows; i++) {
            running[i + LANES] = running[i] + a[i] * b[i] * c[i];
        }
        return total();
    }

    /** √Σ (ab)², also where the squares would overflow or vanish. */
    double normOfProduct(double[] a, double[] b) {
        for (int i = 0; i < rows; i++) {
            double product = a[i] * b[i];
            running[i + LANES] = running[i] + product * product;
        }
        double squares = total();
        return Vectors.isSafe(squares) ? Math.sqrt(squares) : Vectors.norm(Vectors.product(a, b));
    }

    private double total() {
        double sum = 0;
        for (int i = rows; i < running.length; i += 8) {
            sum += sumOfFour(i) + sumOfFour(i + 4);
        }
        return sum;
    }

    private double sumOfFour(int first) {
        double pair = running[first] + running[first + 1];
        return pair + running[first + 2] + running[first + 3];
    }
}
