package org.abmediation.cli.read;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.abmediation.data.Column;
import org.abmediation.data.Limits;
import org.abmediation.data.MediatorRows;
import org.abmediation.data.MissingValues;
import org.abmediation.data.NumberColumn;
import org.abmediation.data.Words;
import org.jspecify.annotations.Nullable;

/** Streams a file with one mediator a row. Only its names and the subjects' samples are read. */
public final class MediatorFile implements MediatorRows {
    private final DataFile file;
    private final MediatorColumns columns;
    private final ValueSpelling spelling;
    private final String idColumn;
    private final Predicate<String> wanted;
    private final Runnable atEnd;
    private final List<String> sampleIds;
    private final double[] values;
    private final Set<String> seen = new HashSet<>();

    /** Asks {@code wanted} once about each name, in the file's order, and runs {@code atEnd} after the last. */
    public MediatorFile(
            DataFile file, MediatorColumns columns, String idColumn, Predicate<String> wanted, Runnable atEnd) {
        this.atEnd = atEnd;
        this.file = file;
        this.columns = columns;
        this.idColumn = idColumn;
        this.wanted = wanted;
        sampleIds = columns.sampleIds();
        values = new double[sampleIds.size()];
        spelling = file.spelling(columns.samples());
    }

    @Override
    public String idColumn() {
        return idColumn;
    }

    @Override
    public List<String> sampleIds() {
        return sampleIds;
    }

    @Override
    public @Nullable Column next() {
        for (Line line = file.next(); line != null; line = file.next()) {
            String name = name(line);
            if (wanted.test(name)) {
                if (SummaryRows.isSummaryOfMediators(name)) {
                    file.remarks()
                            .warn(
                                    "summary",
                                    Words.quote(name) + " in " + file.place(line.number()) + " of " + file.name()
                                            + " looks like a summary, but was tested as a mediator. Remove such rows, as they count in every q-value.");
                }
                return readPlain(line) ? new NumberColumn(name, values) : column(name, line);
            }
        }
        atEnd.run();
        return null;
    }

    private Column column(String name, Line line) {
        ColumnBuilder builder = new ColumnBuilder(
                name, sampleIds.size(), spelling, sample -> "sample " + Words.quote(sampleIds.get(sample)));
        for (int position : columns.samples()) {
            builder.add(line, position);
        }
        return builder.build(false);
    }

    /** Fills the values, if every cell is a number that can be read in only one way, or a gap that calls for no remark. */
    private boolean readPlain(Line line) {
        int[] samples = columns.samples();
        for (int cell = line.nextUnread(0); cell >= 0; cell = line.nextUnread(cell + 1)) {
            if (Arrays.binarySearch(samples, cell) >= 0 && !isPlainGap(line, cell)) {
                return false;
            }
        }
        line.copyNumbers(samples, values);
        if (spelling.decimalMark(0, 0) != DecimalMark.POINT) {
            for (int k = 0; k < samples.length; k++) {
                if (!Double.isNaN(values[k]) && line.hasPoint(samples[k])) {
                    return false;
                }
            }
        }
        spelling.blankMissing(values);
        return true;
    }

    private static boolean isPlainGap(Line line, int cell) {
        return !line.isUncalculated(cell) && (line.isEmpty(cell) || MissingValues.isUsualWord(line.text(cell)));
    }

    /** Results are told apart by name alone, above all when chunks are combined. */
    private String name(Line line) {
        String name = line.text(columns.name());
        if (!name.isEmpty() && seen.add(name)) {
            Limits.check(seen.size(), Limits.MEDIATORS, "or more mediators", "Cut the file into parts.");
            return name;
        }
        String unique = (name + " (" + file.place(line.number()) + ")").strip();
        file.remarks()
                .warn(
                        "names",
                        "Mediators whose name is empty or repeats got their place added to it, the first being "
                                + Words.quote(unique) + ".");
        return unique;
    }

    @Override
    public double shareRead() {
        return file.shareRead();
    }
}
