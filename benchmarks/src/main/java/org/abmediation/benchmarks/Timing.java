package org.abmediation.benchmarks;

import java.util.Arrays;

/** Wall-clock timing of whole runs. */
final class Timing {
    private Timing() {}

    static double seconds(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Each task's median seconds. The tasks take turns, so that a change in the machine's load meets them all. */
    static double[] medians(int warmUps, int rounds, Runnable... tasks) {
        double[][] seconds = new double[tasks.length][rounds];
        for (int round = -warmUps; round < rounds; round++) {
            for (int k = 0; k < tasks.length; k++) {
                seconds[k][Math.max(0, round)] = seconds(tasks[k]);
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
                .toArray();
    }
}
