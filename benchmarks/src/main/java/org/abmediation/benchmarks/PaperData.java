package org.abmediation.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.abmediation.data.Input;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.Roles;
import org.abmediation.data.Table;

/** Data of the paper's design as a user's table, for the studies that run an analysis itself. */
final class PaperData {
    static final double SD = 0.5;

    private PaperData() {}

    /** One mediator, whose slope is β + θS. */
    static Input single(int dataset, int n, double alpha, double beta, double theta) {
        SplittableRandom random = new SplittableRandom(dataset);
        double[][] columns = new double[5][n];
        for (int i = 0; i < n; i++) {
            double exposure = random.nextInt(2);
            columns[0][i] = exposure;
            columns[1][i] = random.nextGaussian();
            columns[2][i] = random.nextInt(2);
            double baseline = 1 + columns[1][i] + columns[2][i];
            columns[3][i] = baseline + alpha * exposure + SD * random.nextGaussian();
            columns[4][i] =
                    baseline + exposure + (beta + theta * exposure) * columns[3][i] + SD * random.nextGaussian();
        }
        List<String> names = List.of("S", "X1", "X2", "M", "Y");
        return new Input(
                new Table(IntStream.range(0, names.size())
                        .mapToObj(j -> new NumberColumn(names.get(j), columns[j]))
                        .toList()),
                new Roles("S", List.of("M"), "Y", List.of("X1", "X2")));
    }
}
