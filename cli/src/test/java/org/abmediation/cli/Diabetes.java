package org.abmediation.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The example table as cells, to be spoiled and saved in many ways. Row 0 is the header, and so line 1. */
final class Diabetes {
    private final List<List<String>> rows = new ArrayList<>();

    Diabetes() {
        try {
            Files.readAllLines(Run.DIABETES).forEach(line -> rows.add(new ArrayList<>(List.of(line.split(",")))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<List<String>> rows() {
        return rows;
    }

    Diabetes set(int line, String column, String text) {
        rows.get(line - 1).set(rows.get(0).indexOf(column), text);
        return this;
    }

    Diabetes change(String column, UnaryOperator<String> change) {
        int position = rows.get(0).indexOf(column);
        rows.stream().skip(1).forEach(row -> row.set(position, change.apply(row.get(position))));
        return this;
    }

    Diabetes changeAll(UnaryOperator<String> change) {
        rows.stream().skip(1).forEach(row -> row.replaceAll(change));
        return this;
    }

    Diabetes addFirst(String name, IntFunction<String> cell) {
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).add(0, row == 0 ? name : cell.apply(row));
        }
        return this;
    }

    String text(String separator) {
        return rows.stream().map(row -> String.join(separator, row) + "\n").collect(Collectors.joining());
    }

    String csv() {
        return text(",");
    }

    Path save(Path folder) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), csv());
    }
}
