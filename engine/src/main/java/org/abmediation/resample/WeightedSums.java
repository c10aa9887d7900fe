package org.abmediation.resample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.abmediation.model.Vectors;
import org.abmediation.run.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The kernel: Σ wᵢxᵢyᵢ for many pairs of columns and all draws of a tile. Sums are requested first, and computed in one
 * pass. Each adds its rows in their order, with no fused multiply-add, so it is the same to the bit on every machine
 * and whatever is computed beside it.
 */
final class WeightedSums {
    /** Rows whose weights stay in the second-level cache while all sums pass over them. Even. */
    private static final int BLOCK = 64;

    private static final int AT_ONCE = 4;

    private final Lanes lanes;
    private final int allRows;
    private final List<Sum> sums = new ArrayList<>();
    private final List<PartialSum> partialSums = new ArrayList<>();

    private double @Nullable [] totalWeights;

    private record Sum(double[] x, double[] y, double[] total) {}

    private record PartialSum(int[] rows, List<Sum> sums) {}

    WeightedSums(Lanes lanes, int allRows) {
        this.allRows = allRows;
        this.lanes = lanes;
    }

    /** The array that will hold the sum over all rows. */
    double[] request(double[] x, double[] y) {
        return add(sums, x, y);
    }

    /** The array that will hold each draw's sum of weights. */
    double[] requestTotal() {
        if (totalWeights == null) {
            double[] ones = Vectors.ones(allRows);
            totalWeights = request(ones, ones);
        }
        return totalWeights;
    }

    /** The lower triangle of the columns' cross-products, over all rows. */
    double[][][] requestTriangle(List<double[]> columns) {
        return triangle(sums, columns);
    }

    /** The same over a few rows, given in ascending order. */
    double[][][] requestTriangle(List<double[]> columns, int[] rows) {
        PartialSum partial = new PartialSum(rows, new ArrayList<>());
        partialSums.add(partial);
        return triangle(partial.sums(), columns);
    }

    void compute(Tile tile, Monitor monitor) {
        pad(sums);
        partialSums.forEach(partial -> pad(partial.sums()));
        int[] block = new int[BLOCK];
        for (int start = 0; start < allRows; start += Resamples.BAND) {
            double[][] weights = tile.band(start / Resamples.BAND);
            int end = Math.min(allRows, start + Resamples.BAND);
            for (int from = start; from < end; from += BLOCK) {
                monitor.checkCancelled();
                int count = Math.min(BLOCK, end - from);
                for (int i = 0; i < count; i++) {
                    block[i] = from + i;
                }
                accumulate(sums, weights, block, 0, count);
            }
            for (PartialSum partial : partialSums) {
                monitor.checkCancelled();
                accumulate(
                        partial.sums(),
                        weights,
                        partial.rows(),
                        firstFrom(partial.rows(), start),
                        firstFrom(partial.rows(), end));
            }
        }
    }

    private double[][][] triangle(List<Sum> list, List<double[]> columns) {
        double[][][] triangle = new double[columns.size()][][];
        for (int i = 0; i < triangle.length; i++) {
            triangle[i] = new double[i + 1][];
            for (int j = 0; j <= i; j++) {
                triangle[i][j] = add(list, columns.get(i), columns.get(j));
            }
        }
        return triangle;
    }

    private double[] add(List<Sum> list, double[] x, double[] y) {
        double[] total = lanes.filled(0);
        list.add(new Sum(x, y, total));
        return total;
    }

    private void pad(List<Sum> list) {
        while (list.size() % AT_ONCE != 0) {
            add(list, list.get(0).x(), list.get(0).y());
        }
    }

    private static int firstFrom(int[] rows, int row) {
        int found = Arrays.binarySearch(rows, row);
        return found < 0 ? -found - 1 : found;
    }

    private void accumulate(List<Sum> list, double[][] weights, int[] rows, int from, int to) {
        for (int k = 0; k < list.size(); k += AT_ONCE) {
            for (int i = from; i < to; i += 2) {
                // An odd last row is paired with itself, at a factor of 0.
                boolean paired = i + 1 < to;
                addTwoRows(
                        list.get(k),
                        list.get(k + 1),
                        list.get(k + 2),
                        list.get(k + 3),
                        weights,
                        rows[i],
                        rows[paired ? i + 1 : i],
                        paired ? 1 : 0);
            }
        }
    }

    /**
     * Loads and stores are the limit, so one pass does two rows by four sums. A third row is a little faster with AVX-512,
     * but a third slower with the 16 registers of AVX2; C2 does not vectorise a larger loop at all.
     */
    private void addTwoRows(Sum a, Sum b, Sum c, Sum d, double[][] weights, int i, int j, double factor) {
        double[] first = weights[i % Resamples.BAND];
        double[] second = weights[j % Resamples.BAND];
        double ai = a.x[i] * a.y[i];
        double aj = a.x[j] * a.y[j] * factor;
        double bi = b.x[i] * b.y[i];
        double bj = b.x[j] * b.y[j] * factor;
        double ci = c.x[i] * c.y[i];
        double cj = c.x[j] * c.y[j] * factor;
        double di = d.x[i] * d.y[i];
        double dj = d.x[j] * d.y[j] * factor;
        double[] totalA = a.total;
        double[] totalB = b.total;
        double[] totalC = c.total;
        double[] totalD = d.total;
        int end = lanes.width();
        for (int draw = 0; draw < end; draw++) {
            double u = first[draw];
            double v = second[draw];
            totalA[draw] = totalA[draw] + ai * u + aj * v;
            totalB[draw] = totalB[draw] + bi * u + bj * v;
            totalC[draw] = totalC[draw] + ci * u + cj * v;
            totalD[draw] = totalD[draw] + di * u + dj * v;
        }
    }
}
