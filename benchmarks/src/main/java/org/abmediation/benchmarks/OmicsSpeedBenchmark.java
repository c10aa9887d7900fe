package org.abmediation.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** From a text file of 1,000 subjects with three hidden factors to the p-values, as whole processes in a 1 GB heap. */
final class OmicsSpeedBenchmark {
    private static final Path FOLDER = Path.of("benchmarks", "target", "omics", "factors");
    private static final Path RESULT = FOLDER.resolve("result.csv");
    private static final Path WITH_FACTORS = FOLDER.resolve("with-factors.csv");
    private static final int FACTORS = 3;

    private OmicsSpeedBenchmark() {}

    /** Needs Rscript with data.table. */
    static void besideR(PrintStream out) {
        OmicsFiles files = files(100_000);
        Path ofR = FOLDER.resolve("r.csv");
        Path ofMaxP = FOLDER.resolve("maxp.csv");
        double[] seconds = Timing.medians(
                0,
                7,
                () -> Processes.run(List.of(
                        "Rscript",
                        "benchmarks/omics.R",
                        files.subjects().toString(),
                        files.mediators().toString(),
                        ofR.toString())),
                () -> abmed("maxp --outcome outcome", files.subjects(), files, ofMaxP),
                () -> abmed("mediate --outcome outcome", files.subjects(), files, RESULT),
                () -> factors(files));
        out.println("| Run | Seconds | Times the R script |\n|---|---|---|");
        List<String> titles = List.of("The R script", "`maxp`", "`mediate`", "`factors`");
        for (int k = 0; k < seconds.length; k++) {
            out.printf("| %s | %.1f | %.2f |%n", titles.get(k), seconds[k], seconds[k] / seconds[0]);
        }
        List<String> expected = column(ofR, "p");
        List<String> found = column(ofMaxP, "p_value");
        out.printf(
                "%nThe p-values of R and of maxp differ by a share of at most %.1e.%n",
                IntStream.range(0, expected.size())
                        .mapToDouble(j ->
                                Math.abs(Double.parseDouble(found.get(j)) / Double.parseDouble(expected.get(j)) - 1))
                        .max()
                        .orElseThrow());
    }

    /** Its larger file takes 6.8 GB. */
    static void growth(PrintStream out) {
        out.println("| Mediators | `factors` | `mediate` | Both | Discoveries: true, others |\n|---|---|---|---|---|");
        double small = factorsThenMediate(100_000, out);
        double large = factorsThenMediate(850_000, out);
        out.printf("%n8.5 times the mediators take %.1f times as long.%n", large / small);
    }

    private static double factorsThenMediate(int mediators, PrintStream out) {
        OmicsFiles files = files(mediators);
        double factors = Timing.seconds(() -> factors(files));
        double mediate = Timing.seconds(
                () -> abmed("mediate --outcome outcome --covariate factor_*", WITH_FACTORS, files, RESULT));
        List<String> names = column(RESULT, "mediator");
        List<String> evidence = column(RESULT, "evidence");
        List<String> found = IntStream.range(0, names.size())
                .filter(j -> "supported".equals(evidence.get(j)))
                .mapToObj(names::get)
                .toList();
        Predicate<String> isTrue = name -> name.startsWith("true");
        out.printf(
                "| %,d | %.1f | %.1f | %.1f | %d, %d |%n",
                names.size(),
                factors,
                mediate,
                factors + mediate,
                found.stream().filter(isTrue).count(),
                found.stream().filter(isTrue.negate()).count());
        return factors + mediate;
    }

    private static void factors(OmicsFiles files) {
        abmed("factors", files.subjects(), files, WITH_FACTORS);
    }

    private static void abmed(String command, Path subjects, OmicsFiles files, Path result) {
        List<String> arguments =
                new ArrayList<>(List.of((command + " --sample-id id --exposure exposure --covariate age").split(" ")));
        Stream.of(subjects, "--mediator-rows", files.mediators(), "--output", result)
                .forEach(word -> arguments.add(word.toString()));
        Processes.abmed(arguments);
    }

    private static OmicsFiles files(int mediators) {
        Processes.abmed(List.of("--version")); // Builds the command, if need be.
        try {
            return OmicsFiles.write(FOLDER, mediators, OmicsFiles.Strength.STRONG, FACTORS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> column(Path table, String name) {
        try (Reader reader = Files.newBufferedReader(table);
                CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
            return parser.stream().map(row -> row.get(name)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
