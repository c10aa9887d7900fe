package org.abmediation.effect;

import java.util.ArrayList;
import java.util.List;
import org.abmediation.model.Covariance;
import org.abmediation.model.StandardError;
import org.abmediation.model.StandardError.Caveat;
import org.abmediation.model.Vectors;

/**
 * A shortcut to what {@link Covariance#robust} gives for least squares on independent rows. It works on whole columns,
 * and what it holds does not depend on the response, so that all mediators can share the one for α.
 */
final class RowErrors {
    /** Nearer to a leverage of 1, a row's terms would lose their digits in the sums, and are added by themselves. */
    private static final double FAR = 1e-3;
    /** Nearer still, a row has no residual of its own. */
    private static final double LONE = 1e-9;
    /** The exact degrees of freedom cost rows × terms² a path, which would be hours for a model of 1,000 mediators. */
    private static final int MOST_TERMS = 50;

    private static final double MOST_WORK = 2e7;

    /** By how much leaving a row out moves the estimate, for each unit of that row's residual. */
    private final double[] gains;

    private final ColumnPairs pairs;
    private final double[] weights;
    private final InnerProducts products;
    /** The part of the direction's square that lies in rows without a residual. */
    private double ofLoneRows;

    private int residualDf;
    private double df;

    /** To be {@linkplain #aim aimed}, as often as needed, at models whose first columns are those of the pairs. */
    RowErrors(int rows, ColumnPairs pairs) {
        this.pairs = pairs;
        gains = new double[rows];
        weights = new double[rows];
        products = new InnerProducts(rows);
    }

    static RowErrors of(List<double[]> columns, double[] direction) {
        return new RowErrors(direction.length, ColumnPairs.NONE).aim(columns, rests(columns), direction);
    }

    /** One minus each row's leverage. */
    static double[] rests(List<double[]> columns) {
        double[] rests = Vectors.ones(columns.get(0).length);
        columns.forEach(column -> subtractSquares(rests, column, rests));
        return rests;
    }

    static void subtractSquares(double[] from, double[] column, double[] rests) {
        for (int i = 0; i < rests.length; i++) {
            rests[i] = from[i] - column[i] * column[i];
        }
    }

    /**
     * With leverages h and w = direction² / (1 − h), Satterthwaite's degrees of freedom are 1 / Σᵢⱼ wᵢwⱼ(I − H)ᵢⱼ².
     *
     * @param columns Q, the model's orthonormal basis
     * @param direction the regressor freed of the others, at length 1
     */
    RowErrors aim(List<double[]> columns, double[] rests, double[] direction) {
        divide(direction, rests, gains);
        multiply(direction, gains, weights);
        ofLoneRows = 0;
        List<Integer> far = new ArrayList<>();
        for (int i = nextFar(rests, 0); i < rests.length; i = nextFar(rests, i + 1)) {
            weights[i] = 0;
            if (rests[i] > LONE) {
                far.add(i);
            } else {
                gains[i] = 0;
                ofLoneRows += direction[i] * direction[i];
            }
        }
        double squares = amongOrdinary(columns, rests);
        for (int row : far) {
            weights[row] = direction[row] * gains[row];
            squares += withEarlier(row, columns, rests[row]);
        }
        residualDf = rests.length - columns.size();
        double trace = 1 - ofLoneRows;
        df = ofLoneRows > LONE
                ? 1 / (squares + ofLoneRows * (ofLoneRows + 2 * trace) / residualDf)
                : trace * trace / squares;
        return this;
    }

    private static int nextFar(double[] rests, int from) {
        for (int i = from; i < rests.length; i++) {
            if (rests[i] < FAR) {
                return i;
            }
        }
        return rests.length;
    }

    /**
     * The sum is Σ w²(1 − 2h) plus the squares of Q'diag(w)Q. In a model past both limits above, its upper bound
     * Σ w²(1 − h) stands in, which gives fewer degrees of freedom by at most the factor 1 − h.
     */
    private double amongOrdinary(List<double[]> columns, double[] rests) {
        double bound = products.of(weights, weights, rests);
        int terms = columns.size();
        if (terms > MOST_TERMS && (double) rests.length * terms * terms > MOST_WORK) {
            return bound;
        }
        double squares = 2 * bound - products.of(weights, weights) + pairs.squares(weights);
        for (int j = pairs.columns(); j < terms; j++) {
            for (int k = 0; k <= j; k++) {
                double cell = products.of(weights, columns.get(j), columns.get(k));
                squares += (k == j ? 1 : 2) * cell * cell;
            }
        }
        return squares;
    }

    /** The terms that a row adds, with itself and with the rows that have their weights so far. */
    private double withEarlier(int row, List<double[]> columns, double rest) {
        double[] hat = new double[weights.length];
        for (double[] column : columns) {
            Vectors.addScaled(hat, column[row], column);
        }
        hat[row] = 0;
        return weights[row] * (2 * products.of(hat, hat, weights) + weights[row] * rest * rest);
    }

    /**
     * Of the estimate that is the scale times the inner product of the direction and the response. Several threads may
     * ask at once, each with products of its own.
     */
    StandardError standardError(double scale, double[] residuals, InnerProducts own) {
        double ofOthers = own.normOfProduct(gains, residuals);
        if (ofLoneRows <= LONE) {
            return new StandardError(scale * ofOthers, df, Caveat.NONE);
        }
        double pooled = Vectors.norm(residuals) * Math.sqrt(ofLoneRows / residualDf);
        return new StandardError(scale * Math.hypot(ofOthers, pooled), df, Caveat.ONE_ROW);
    }

    private static void multiply(double[] first, double[] second, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = first[i] * second[i];
        }
    }

    private static void divide(double[] first, double[] second, double[] quotient) {
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] = first[i] / second[i];
        }
    }
}
