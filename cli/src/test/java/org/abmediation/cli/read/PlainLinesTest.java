package org.abmediation.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.abmediation.data.Column;
import org.abmediation.data.InputException;
import org.abmediation.data.NumberColumn;
import org.abmediation.run.Monitor;
import org.abmediation.run.Workers;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Reading blocks on several threads gives what reading cell by cell gives, however dirty the text. */
class PlainLinesTest {
    private static final List<String> NUMBERS = List.of(
            "0.25",
            "-12.5",
            "7",
            "-0",
            "1.234",
            "3.",
            ".5",
            "+4",
            "1e-3",
            " 2.5 ",
            "\"6.5\"",
            "-999",
            "0.12345678901234567",
            "123456789012345",
            "9007199254740993",
            "",
            "NA",
            ".");
    private static final List<String> ODD = List.of(
            "1,234",
            "2,5",
            "1.2.3",
            "12%",
            "-",
            "Inf",
            "#DIV/0!",
            "yes",
            "1e",
            "\"\"",
            "\"a,b;c\"",
            "é\u00a0",
            "\u3000😀\ufeff",
            "\u00a01.5",
            "1.5µ");
    private static final List<String> NOT_PLAIN =
            List.of("\"a\"\"b\"", "\"a\nb\"", "5\"", "\"open", "\"a\"b", "=\"007\"");
    private static final List<String> BREAKS = List.of("\n", "\r\n", "\r", "\n\n", "\r\r\n");
    private static final String SEPARATORS = "\t;,| ";

    @Property(tries = 400, seed = "1")
    void givesTheSameLines(
            @ForAll long seed,
            @ForAll @IntRange(min = 5, max = 300) int blockSize,
            @ForAll @IntRange(min = 1, max = 4) int threads) {
        Random random = new Random(seed);
        char separator = SEPARATORS.charAt(random.nextInt(SEPARATORS.length()));
        StringBuilder text = new StringBuilder();
        for (int line = random.nextInt(25); line > 0; line--) {
            text.append(random.ints(random.nextInt(6), 0, 100)
                    .mapToObj(luck -> any(luck == 0 ? NOT_PLAIN : luck < 25 ? ODD : NUMBERS, random))
                    .collect(Collectors.joining(String.valueOf(separator))));
            text.append(line == 1 && random.nextBoolean() ? "" : any(BREAKS, random));
        }
        assertThat(lines(new PlainLines(utf8(text), separator, threads, blockSize)))
                .isEqualTo(lines(new TextLines(new StringReader(text.toString()), separator, false)));
    }

    /** Runs of cells with the same shape, in which now and then one character is another. */
    @Property(tries = 1000, seed = "1")
    void readsCellsThatAreAlikeAsJavaDoes(
            @ForAll long seed, @ForAll @IntRange(max = 4) int whole, @ForAll @IntRange(min = 1, max = 8) int places) {
        Random random = new Random(seed);
        List<String> cells = new ArrayList<>();
        while (cells.size() < 40) {
            StringBuilder cell = new StringBuilder(random.nextBoolean() ? "-" : "");
            random.ints(whole + places, 0, 10).forEach(cell::append);
            cell.insert(cell.length() - places, '.');
            if (random.nextInt(8) == 0) {
                cell.setCharAt(random.nextInt(cell.length()), "07./:-&'(µ".charAt(random.nextInt(10)));
            }
            cells.add(cell.toString());
        }
        Line line = Objects.requireNonNull(new PlainLines(utf8(String.join(",", cells)), ',', 1, 600).next());
        double[] numbers = new double[cells.size()];
        line.copyNumbers(IntStream.range(0, cells.size()).toArray(), numbers);
        assertThat(line.texts()).isEqualTo(cells);
        assertThat(Arrays.stream(numbers).boxed())
                .isEqualTo(cells.stream()
                        .map(cell -> cell.matches("-?(\\d+\\.?\\d*|\\.\\d+)") ? Double.parseDouble(cell) : Double.NaN)
                        .toList());
    }

    @Test
    void aFaultInTheFileComesAfterTheLinesBeforeIt() {
        InputStream cutOff = new FilterInputStream(utf8("a,1\nb,2\nc,")) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0) {
                    throw new InputException("It is cut off.");
                }
                return count;
            }
        };
        assertThat(lines(new PlainLines(cutOff, ',', 1, 600)))
                .containsExactly("1 [a, 1]", "2 [b, 2]", "It is cut off.");
    }

    @Property(tries = 150, seed = "1")
    void givesTheSameMediatorsAndRemarks(@ForAll long seed, @ForAll @IntRange(max = 2) int decimal) throws IOException {
        Random random = new Random(seed);
        List<String> usual = List.of(NUMBERS, List.of("1", "20", "NA", "1.000"), List.of("1,5", "2", "2", "1.234"))
                .get(random.nextInt(3));
        StringBuilder text = new StringBuilder("name\ta\tgene\tb\tc\n");
        for (int line = 0; line < 12; line++) {
            text.append(random.ints(4, 0, 20)
                    .mapToObj(luck -> any(luck == 0 ? ODD : usual, random))
                    .collect(Collectors.joining("\t", "m" + line + "\t", "\n")));
        }
        ReadOptions options =
                new ReadOptions(null, Arrays.asList(null, '.', ',').get(decimal), null, Set.of("-999"), null, null);
        Path path = Files.writeString(Files.createTempFile("mediators", ".tsv"), text);
        try {
            assertThat(mediators(path, options, new Workers(1, Monitor.SILENT)))
                    .isEqualTo(mediators(path, options, null));
        } finally {
            Files.delete(path);
        }
    }

    private static InputStream utf8(CharSequence text) {
        return new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> lines(LineSource source) {
        List<String> lines = new ArrayList<>();
        try {
            for (Line line = source.next(); line != null; line = source.next()) {
                lines.add(line.number() + " " + line.copy().texts());
            }
        } catch (InputException e) {
            lines.add(e.getMessage());
        }
        return lines;
    }

    private static List<Object> mediators(Path path, ReadOptions options, @Nullable Workers workers) {
        List<Object> found = new ArrayList<>();
        Remarks remarks = new Remarks();
        Set<String> ids = Set.of("a", "b", "c");
        try (DataFile file = DataFile.open(path, options, ids, remarks, workers)) {
            MediatorFile source =
                    new MediatorFile(file, new MediatorColumns(file, ids, null), "id", name -> true, () -> {});
            for (Column column = source.next(); column != null; column = source.next()) {
                Column own = column;
                found.add(IntStream.range(0, own.size())
                        .<Object>mapToObj(
                                k -> own instanceof NumberColumn numbers ? (Object) numbers.values()[k] : own.text(k))
                        .toList());
            }
        } catch (InputException e) {
            found.add(e.getMessage());
        }
        found.add(remarks.warnings());
        return found;
    }
}
