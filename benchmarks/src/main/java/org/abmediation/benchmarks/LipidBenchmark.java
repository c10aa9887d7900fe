package org.abmediation.benchmarks;

import java.io.PrintStream;
import org.abmediation.analysis.LinearAnalysis;
import org.abmediation.data.Input;
import org.abmediation.option.Options;
import org.abmediation.option.Settings;
import org.abmediation.run.Monitor;

/** PoC-AB on 149 lipids at 10,000 draws, beside the matrix product that its sums amount to. */
final class LipidBenchmark {
    private LipidBenchmark() {}

    static void run(PrintStream out) {
        Input lipids = Datasets.lipids();
        Input gaps = Datasets.withGaps(lipids, 0.02);
        Settings one = Settings.defaults().with(Options.THREADS, 1);
        Dgemm dgemm = new Dgemm(10_000, 382, 894);
        double[] seconds = Timing.medians(
                8,
                15,
                dgemm,
                () -> LinearAnalysis.POC_AB.run(lipids, one, Monitor.SILENT),
                () -> LinearAnalysis.POC_AB.run(lipids, one.with(Options.THREADS, 2), Monitor.SILENT),
                () -> LinearAnalysis.POC_AB.run(gaps, one, Monitor.SILENT),
                () -> LinearAnalysis.JS_AB.run(lipids, one, Monitor.SILENT));
        out.printf(
                "%d mediators of exposure %s, heap %d MB%n%n",
                lipids.roles().mediators().size(),
                lipids.roles().exposure(),
                Runtime.getRuntime().maxMemory() >> 20);
        out.println("| Run | Seconds | Ratio |\n|---|---|---|");
        out.printf("| OpenBLAS dgemm (%s kernel) | %.3f | |%n", dgemm.kernel(), seconds[0]);
        out.printf("| PoC-AB, one thread | %.3f | %.2f times dgemm |%n", seconds[1], seconds[1] / seconds[0]);
        out.printf("| PoC-AB, two threads | %.3f | %.2f times as fast as one |%n", seconds[2], seconds[1] / seconds[2]);
        out.printf(
                "| PoC-AB, 2%% of cells missing | %.3f | %.2f times the complete data |%n",
                seconds[3], seconds[3] / seconds[1]);
        out.printf("| JS-AB, one thread | %.3f | %.2f times dgemm |%n", seconds[4], seconds[4] / seconds[0]);
    }
}
