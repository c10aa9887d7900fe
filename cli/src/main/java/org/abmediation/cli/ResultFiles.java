package org.abmediation.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.abmediation.analysis.Analyses;
import org.abmediation.analysis.Analysis;
import org.abmediation.cli.write.FormulaGuard;
import org.abmediation.data.InputException;
import org.abmediation.data.Words;
import org.abmediation.option.Options;
import org.abmediation.option.Settings;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable;
import org.abmediation.result.TableSpec;

/** The CSV results of several chunks, read back into one table. */
final class ResultFiles {
    private final List<String> header;
    private final Path first;
    private final ResultTable table;
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Chunk, Integer> mediatorCounts = new LinkedHashMap<>();

    /** Where a row was read, and its mediator's position in a whole run. */
    private record Origin(Path file, long line, long position) {}

    private ResultFiles(List<String> header, Path first) {
        this.header = header;
        this.first = first;
        if (!header.contains(Fields.MEDIATOR.key()) || new HashSet<>(header).size() < header.size()) {
            throw new InputException(
                    Words.quote(first.toString())
                            + " is no result of a test of single mediators. Give the files that --chunk and --output wrote, unchanged.");
        }
        Map<String, Field> known = knownFields();
        table = new ResultTable(new TableSpec(
                "results",
                "Results",
                header.stream()
                        .filter(key -> !Chunk.COLUMN.equals(key))
                        .map(key -> known.getOrDefault(key, new Field(key, key, Field.Kind.TEXT, "")))
                        .toList()));
    }

    static ResultFiles read(List<Path> files) {
        ResultFiles results = null;
        for (Path file : files) {
            String name = Words.quote(file.toString());
            try (CsvReader<CsvRecord> csv = CsvReader.builder()
                    .detectBomHeader(true)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(file)) {
                Iterator<CsvRecord> lines = csv.iterator();
                List<String> header = lines.hasNext() ? lines.next().getFields() : List.of();
                results = results == null ? new ResultFiles(header, file) : results;
                results.add(file, header, lines);
            } catch (IOException | UncheckedIOException | CsvParseException e) {
                throw new InputException(
                        Files.exists(file)
                                ? "Cannot read " + name + " as CSV. Give the results as they were written."
                                : "There is no file " + name + ". Check the name and the folder.",
                        e);
            }
        }
        Objects.requireNonNull(results).requireAllChunks();
        return results;
    }

    /** Every column of a test of single mediators, with those that a flag adds. */
    private static Map<String, Field> knownFields() {
        Map<String, Field> known = new HashMap<>();
        for (Analysis analysis : Analyses.ALL) {
            Settings settings = analysis.options().contains(Options.INTERACTION)
                    ? Settings.defaults().with(Options.INTERACTION, true)
                    : Settings.defaults();
            List<Field> fields = analysis.specs(settings).get(0).fields();
            if (fields.containsAll(Fields.CLASSICAL)) {
                fields.forEach(field -> known.putIfAbsent(field.key(), field));
            }
        }
        return known;
    }

    private void add(Path file, List<String> itsHeader, Iterator<CsvRecord> lines) {
        if (!itsHeader.equals(header)) {
            throw new InputException(Words.quote(file.toString()) + " has other columns than "
                    + Words.quote(first.toString()) + ". Combine the chunks of one command, run with the same flags.");
        }
        int chunkColumn = header.indexOf(Chunk.COLUMN);
        int mediatorColumn = header.indexOf(Fields.MEDIATOR.key());
        String previous = null;
        while (lines.hasNext()) {
            CsvRecord line = lines.next();
            if (line.getFieldCount() != header.size()) {
                throw new InputException("Line " + line.getStartingLineNumber() + " of " + Words.quote(file.toString())
                        + " is cut off or changed. Run that chunk again.");
            }
            Chunk chunk = chunkColumn < 0 ? Chunk.WHOLE : Chunk.parse(line.getField(chunkColumn));
            String mediator = line.getField(mediatorColumn);
            int count = mediatorCounts.merge(chunk, mediator.equals(previous) ? 0 : 1, Integer::sum);
            previous = mediator;
            origins.add(new Origin(file, line.getStartingLineNumber(), chunk.position(count - 1)));
            ResultTable.Row row = table.addRow();
            int column = 0;
            for (Field field : table.spec().fields()) {
                column += column == chunkColumn ? 1 : 0;
                set(row, field, line.getField(column));
                column++;
            }
        }
        if (previous == null) {
            throw new InputException(Words.quote(file.toString()) + " has no results. Run that chunk again.");
        }
    }

    private void set(ResultTable.Row row, Field field, String text) {
        if (field.kind() == Field.Kind.TEXT) {
            // Contrasts, notes and verdicts repeat in up to a million rows.
            row.set(
                    field,
                    field.equals(Fields.MEDIATOR)
                            ? FormulaGuard.undo(text)
                            : FormulaGuard.undo(text).intern());
        } else if (!text.isEmpty()) {
            try {
                row.set(field, Double.parseDouble(text));
            } catch (NumberFormatException e) {
                throw new InputException(
                        "Column " + Words.quote(field.key()) + " has " + Words.quote(text) + " in " + place(row.index())
                                + ", which is no number. Give the results as they were written.",
                        e);
            }
        }
    }

    /** Without one chunk, every q-value would be corrected for too few tests. */
    private void requireAllChunks() {
        int count = mediatorCounts.keySet().iterator().next().count();
        if (mediatorCounts.keySet().stream().anyMatch(chunk -> chunk.count() != count)) {
            throw new InputException(
                    "The files come from jobs with different numbers of chunks. Give the chunks of one job.");
        }
        List<String> absent = IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Chunk(number, count))
                .filter(chunk -> !mediatorCounts.containsKey(chunk))
                .map(Chunk::label)
                .toList();
        if (!absent.isEmpty()) {
            throw new InputException("Chunks are missing: " + Words.names(absent) + ". Run them, and give all files.");
        }
    }

    /** Chunks take the mediators in turn, so none has more than an earlier one, or two fewer than the first. */
    void requireEvenChunks() {
        List<Chunk> chunks = mediatorCounts.keySet().stream()
                .sorted(Comparator.comparingInt(Chunk::number))
                .toList();
        long end = origins.stream().mapToLong(Origin::position).max().orElseThrow();
        for (Chunk chunk : chunks) {
            if (chunk.position(mediatorCounts.getOrDefault(chunk, 0)) <= end) {
                throw new InputException(
                        "Chunk " + chunk.label()
                                + " has fewer mediators than its share: it is cut off, or comes from another job. Run it again.");
            }
        }
    }

    ResultTable table() {
        return table;
    }

    String place(int row) {
        return "line " + origins.get(row).line() + " of "
                + Words.quote(origins.get(row).file().toString());
    }

    /** In the order of a whole run. */
    List<ResultTable.Row> rows() {
        return table.stream()
                .sorted(Comparator.comparingLong(row -> origins.get(row.index()).position()))
                .toList();
    }
}
