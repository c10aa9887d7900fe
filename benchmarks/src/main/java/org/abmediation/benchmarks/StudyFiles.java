package org.abmediation.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The simulation studies' results and figures, in the docs. */
final class StudyFiles {
    private static final Path FOLDER = Path.of("docs", "simulations");
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

    private StudyFiles() {}

    static void writeRates(String name, List<Rate> rates) {
        writeCsv(name, Rate.HEADER, rates.stream().map(Rate::cells).toList());
    }

    static List<Rate> readRates(String name) {
        return readCsv(name).stream().map(Rate::parse).toList();
    }

    static void writeCsv(String name, List<String> header, List<List<String>> rows) {
        write(
                name + ".csv",
                Stream.concat(Stream.of(header), rows.stream())
                        .map(row -> FORMAT.format(row.toArray()) + "\n")
                        .collect(Collectors.joining()));
    }

    /** The rows below the header. */
    static List<List<String>> readCsv(String name) {
        try (Reader reader = Files.newBufferedReader(file(name + ".csv"));
                CSVParser parser = FORMAT.parse(reader)) {
            return parser.stream().skip(1).map(CSVRecord::toList).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void writeSvg(String name, String svg) {
        write(name + ".svg", svg);
    }

    private static void write(String name, String text) {
        try {
            Files.writeString(file(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path file(String name) throws IOException {
        return Files.createDirectories(FOLDER).resolve(name);
    }
}
