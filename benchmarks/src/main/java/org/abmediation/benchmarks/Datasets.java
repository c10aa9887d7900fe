package org.abmediation.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abmediation.data.Column;
import org.abmediation.data.Input;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.Roles;
import org.abmediation.data.Table;
import org.abmediation.data.TextColumn;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Real data from a folder "shared" beside the checkout, or the one in ABMED_SHARED, and simulated stand-ins. */
final class Datasets {
    private Datasets() {}

    /** A file that may not be copied into the repository, if it is at hand. */
    static Optional<Table> shared(String name) {
        Path file = Path.of(System.getenv().getOrDefault("ABMED_SHARED", "../shared"), "data", name);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (Reader reader = Files.newBufferedReader(file);
                CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(reader)) {
            List<CSVRecord> records = parser.getRecords();
            return Optional.of(new Table(parser.getHeaderNames().stream()
                    .map(column -> read(column, records))
                    .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The 149 lipids of 382 children, or else simulated data of that shape, whose exposure is called "exposure". */
    static Input lipids() {
        return shared("element_noisy.csv")
                .map(table -> {
                    List<String> others = List.of("MEOHP", "cbmi", "DELIVERY_SEX", "age", "Intercept");
                    List<String> lipids = table.columns().stream()
                            .map(Column::name)
                            .filter(name -> !others.contains(name))
                            .toList();
                    return new Input(table, new Roles("MEOHP", lipids, "cbmi", List.of("DELIVERY_SEX", "age")));
                })
                .orElseGet(() -> noise(382, 149));
    }

    /** Independent normal columns: exposure, outcome, two covariates and the mediators. */
    static Input noise(int rows, int mediators) {
        Random random = new Random(1);
        List<String> names =
                IntStream.range(0, mediators).mapToObj(j -> "m" + j).toList();
        List<NumberColumn> columns = Stream.concat(Stream.of("exposure", "outcome", "x1", "x2"), names.stream())
                .map(name -> new NumberColumn(
                        name,
                        DoubleStream.generate(random::nextGaussian).limit(rows).toArray()))
                .toList();
        return new Input(new Table(columns), new Roles("exposure", names, "outcome", List.of("x1", "x2")));
    }

    /** The same data with a share of the mediators' cells missing at random. */
    static Input withGaps(Input input, double share) {
        Random random = new Random(2);
        List<Column> columns = input.table().columns().stream()
                .map(column -> input.roles().mediators().contains(column.name())
                        ? new NumberColumn(
                                column.name(),
                                Arrays.stream(((NumberColumn) column).values())
                                        .map(value -> random.nextDouble() < share ? Double.NaN : value)
                                        .toArray())
                        : column)
                .toList();
        return new Input(new Table(columns), input.roles());
    }

    private static Column read(String name, List<CSVRecord> records) {
        TextColumn text = new TextColumn(
                name, records.stream().map(record -> record.get(name)).toArray(String[]::new));
        return text.firstWordRow() >= 0
                ? text
                : new NumberColumn(
                        name,
                        Arrays.stream(text.values())
                                .mapToDouble(TextColumn::parse)
                                .toArray());
    }
}
