package org.abmediation.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CsvTextTest {
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    @Provide
    Arbitrary<List<List<String>>> tables() {
        return Arbitraries.strings()
                .withChars("aa1 é脂#\",;\t\r\n")
                .ofMaxLength(4)
                .list()
                .ofMinSize(2)
                .ofMaxSize(4)
                .list()
                .ofMaxSize(3);
    }

    @Property(tries = 1000, seed = "1")
    void writesWhatFastCsvWrites(@ForAll("tables") List<List<String>> table, @ForAll boolean semicolons)
            throws IOException {
        char separator = semicolons ? ';' : ',';
        StringWriter expected = new StringWriter();
        CsvText found = new CsvText(separator);
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(expected)) {
            for (List<String> cells : table) {
                csv.writeRecord(cells);
                cells.forEach(found::add);
                found.endLine();
            }
        }
        assertThat(found).hasToString(expected.toString());
    }
}
