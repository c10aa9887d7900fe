package org.abmediation.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.abmediation.data.Column;
import org.abmediation.data.Input;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.Roles;
import org.abmediation.data.Table;
import org.abmediation.data.TextColumn;
import org.jspecify.annotations.Nullable;

/** Builds a table of seeded random columns. */
public final class Synthetic {
    private final int rows;
    private final Random random;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    public Synthetic(int rows, long seed) {
        this.rows = rows;
        random = new Random(seed);
    }

    /** Exposure s, covariate x, mediator m and outcome y, with errors of variance 1. */
    public static Synthetic mediation(int rows, long seed, double alpha, double beta) {
        Synthetic data = new Synthetic(rows, seed).normal("s", row -> 0).normal("x", row -> 0);
        data.normal("m", row -> alpha * data.at("s", row) + data.at("x", row));
        return data.normal("y", row -> beta * data.at("m", row) + data.at("s", row) + data.at("x", row));
    }

    public Random random() {
        return random;
    }

    /** Adds, or replaces, a column. */
    public Synthetic numbers(String name, IntToDoubleFunction cell) {
        columns.put(
                name,
                new NumberColumn(
                        name, IntStream.range(0, rows).mapToDouble(cell).toArray()));
        return this;
    }

    public Synthetic normal(String name, IntToDoubleFunction mean) {
        return numbers(name, row -> mean.applyAsDouble(row) + random.nextGaussian());
    }

    public Synthetic text(String name, IntFunction<@Nullable String> cell) {
        columns.put(
                name,
                new TextColumn(name, IntStream.range(0, rows).mapToObj(cell).toArray(String[]::new)));
        return this;
    }

    public double[] values(String name) {
        return ((NumberColumn) columns.get(name)).values();
    }

    public double at(String name, int row) {
        return values(name)[row];
    }

    public double[] ones() {
        return DoubleStream.generate(() -> 1).limit(rows).toArray();
    }

    public Table table() {
        return new Table(List.copyOf(columns.values()));
    }

    /** The table with exposure s, outcome y, covariate x and these mediators. */
    public Input input(String... mediators) {
        return new Input(table(), new Roles("s", List.of(mediators), "y", List.of("x")));
    }
}
