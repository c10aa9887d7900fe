package org.abmediation.model;

import java.util.Arrays;

/** Arithmetic on whole columns. */
public final class Vectors {
    private Vectors() {}

    /** The inner product over the length of the first. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The same over the first so many places. Four sums, because one would wait on each addition. */
    static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int whole = length & ~3;
        for (int i = 0; i < whole; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (int i = whole; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + s2 + s3;
    }

    /** Adds a multiple of a column, which may be shorter, to the target. */
    public static void addScaled(double[] target, double factor, double[] column) {
        for (int i = 0; i < column.length; i++) {
            target[i] += factor * column[i];
        }
    }

    public static double[] ones(int rows) {
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** A column of some rows, on all rows, with 0 on the others. */
    public static double[] spread(double[] values, int[] rows, int allRows) {
        if (rows.length == allRows) {
            return values;
        }
        double[] spread = new double[allRows];
        for (int i = 0; i < rows.length; i++) {
            spread[rows[i]] = values[i];
        }
        return spread;
    }

    public static double[] scaled(double[] column, double factor) {
        double[] scaled = new double[column.length];
        addScaled(scaled, factor, column);
        return scaled;
    }

    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> a[i] * b[i]);
        return product;
    }

    /** Whether a sum of squares is far from overflowing and from vanishing. */
    public static boolean isSafe(double squares) {
        return squares > 1e-200 && squares < 1e200;
    }

    /** The Euclidean length, also where the squares would overflow or vanish. */
    public static double norm(double[] column) {
        double squares = dot(column, column);
        if (isSafe(squares)) {
            return Math.sqrt(squares);
        }
        double largest = Arrays.stream(column).map(Math::abs).max().orElse(0);
        if (largest < Double.MIN_NORMAL) {
            return 0;
        }
        double[] scaled = scaled(column, 1 / largest);
        return largest * Math.sqrt(dot(scaled, scaled));
    }
}
