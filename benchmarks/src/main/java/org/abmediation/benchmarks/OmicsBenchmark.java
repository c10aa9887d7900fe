package org.abmediation.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.abmediation.result.Evidence;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** 100,000 mediators × 1,000 subjects through the command line in a 1 GB heap, with start-up, reading and writing. */
final class OmicsBenchmark {
    private static final Path FOLDER = Path.of("benchmarks", "target", "omics");

    private OmicsBenchmark() {}

    static void run(PrintStream out) {
        try {
            OmicsFiles small = OmicsFiles.write(FOLDER, 10_000);
            OmicsFiles large = OmicsFiles.write(FOLDER, 100_000);
            abmed(List.of("--version")); // Builds the command, if need be.
            out.println(
                    "| Run | Seconds | True found (of 10) | True supported | False found | False supported | Mean draws |\n|---|---|---|---|---|---|---|");
            // Both get the maximum that suits the larger, 2 × mediators / level.
            measure(out, "10,000 mediators, sequential", small, "--sequential", "--max-replicates", "4000000");
            double sequential =
                    measure(out, "100,000 mediators, sequential", large, "--sequential", "--max-replicates", "4000000");
            double fixed = measure(out, "100,000 mediators, 10,000 draws", large);
            out.printf("%nSequential draws are %.1f times as fast as fixed ones.%n", fixed / sequential);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double measure(PrintStream out, String title, OmicsFiles files, String... flags) throws IOException {
        Path result = FOLDER.resolve("result.csv");
        List<String> arguments = new ArrayList<>(List.of(
                "poc-ab",
                files.subjects().toString(),
                "--mediator-rows",
                files.mediators().toString(),
                "--output",
                result.toString()));
        arguments.addAll(List.of(
                "--sample-id id --exposure exposure --outcome outcome --covariate age --covariate sex --format csv"
                        .split(" ")));
        arguments.addAll(List.of(flags));
        double seconds = Timing.seconds(() -> abmed(arguments));
        int[][] counts = new int[2][2];
        double draws = 0;
        try (Reader reader = Files.newBufferedReader(result);
                CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
            for (CSVRecord row : parser) {
                int[] kind = counts[row.get("mediator").startsWith("true") ? 0 : 1];
                kind[0] += Double.parseDouble(row.get("q_value")) <= 0.05 ? 1 : 0;
                kind[1] += Evidence.SUPPORTED.text().equals(row.get("evidence")) ? 1 : 0;
                draws += Double.parseDouble(row.get("draws"));
            }
            out.printf(
                    "| %s | %.1f | %d | %d | %d | %d | %,.0f |%n",
                    title,
                    seconds,
                    counts[0][0],
                    counts[0][1],
                    counts[1][0],
                    counts[1][1],
                    draws / parser.getRecordNumber());
        }
        return seconds;
    }

    private static void abmed(List<String> arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("./abmed"), arguments.stream()).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", "-Xmx1g");
        try {
            if (command.start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException("abmed failed: " + arguments);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
