package org.abmediation.benchmarks;

import java.util.List;
import org.abmediation.analysis.simulation.SimulatorFields;
import org.abmediation.analysis.simulation.SimulatorOptions;
import org.abmediation.data.Words;
import org.abmediation.result.Result;

/**
 * One simulated rate.
 *
 * @param setting which of a study's designs or cases it belongs to
 */
record Rate(
        String setting,
        String method,
        int n,
        double alpha,
        double beta,
        double tAlpha,
        double tBeta,
        int datasets,
        double rate,
        double se) {
    static final List<String> HEADER =
            List.of("setting", "method", "n", "alpha", "beta", "t_alpha", "t_beta", "datasets", "rate", "mc_se");

    /** The rates of a run of the simulator. */
    static List<Rate> of(String setting, Result result) {
        return result.main().stream()
                .map(row -> new Rate(
                        setting,
                        row.text(SimulatorFields.METHOD),
                        (int) row.number(SimulatorFields.N),
                        row.number(SimulatorFields.ALPHA),
                        row.number(SimulatorFields.BETA),
                        row.number(SimulatorFields.T_ALPHA),
                        row.number(SimulatorFields.T_BETA),
                        result.settings().get(SimulatorOptions.DATASETS),
                        row.number(SimulatorFields.REJECTION_RATE),
                        row.number(SimulatorFields.MC_SE)))
                .toList();
    }

    static Rate parse(List<String> cells) {
        double[] numbers =
                cells.stream().skip(2).mapToDouble(Double::parseDouble).toArray();
        return new Rate(
                cells.get(0),
                cells.get(1),
                (int) numbers[0],
                numbers[1],
                numbers[2],
                numbers[3],
                numbers[4],
                (int) numbers[5],
                numbers[6],
                numbers[7]);
    }

    static double standardError(double rate, int datasets) {
        return Math.sqrt(rate * (1 - rate) / datasets);
    }

    List<String> cells() {
        return List.of(
                setting,
                method,
                Integer.toString(n),
                Words.number(alpha, 4),
                Words.number(beta, 4),
                Words.number(tAlpha, 3),
                Words.number(tBeta, 3),
                Integer.toString(datasets),
                Words.number(rate, 4),
                Words.number(se, 2));
    }
}
