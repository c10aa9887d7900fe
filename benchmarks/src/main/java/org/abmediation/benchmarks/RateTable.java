package org.abmediation.benchmarks;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.abmediation.data.Words;

/** Prints rates as a Markdown table, with the highest rate wherever several fall into one cell. */
final class RateTable {
    private RateTable() {}

    static void print(
            PrintStream out,
            String title,
            List<Rate> rates,
            Function<Rate, String> row,
            Function<Rate, String> column) {
        List<String> columns = rates.stream().map(column).distinct().toList();
        out.printf("%n| %s | %s |%n|%s%n", title, String.join(" | ", columns), "---|".repeat(columns.size() + 1));
        rates.stream()
                .collect(Collectors.groupingBy(row, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> out.printf(
                        "| %s | %s |%n",
                        name,
                        columns.stream().map(key -> cell(own, column, key)).collect(Collectors.joining(" | "))));
    }

    static String paths(Rate rate) {
        return "n = " + rate.n() + ", α = " + Words.number(rate.alpha(), 3) + ", β = " + Words.number(rate.beta(), 3);
    }

    private static String cell(List<Rate> rates, Function<Rate, String> column, String key) {
        OptionalDouble highest = rates.stream()
                .filter(rate -> column.apply(rate).equals(key))
                .mapToDouble(Rate::rate)
                .max();
        return highest.isPresent() ? String.format(Locale.ROOT, "%.3f", highest.getAsDouble()) : "";
    }
}
