package org.abmediation.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LineTest {
    private static final String PADDING = "[ \t\u00a0\u3000\u200b\ufeff]+";

    @Provide
    Arbitrary<List<String>> cells() {
        return Arbitraries.of(" ", "\t", "\u00a0", "\u3000", "\u200b", "\ufeff", "a", "1", "à", "合", "😀")
                .list()
                .ofMaxSize(6)
                .map(letters -> String.join("", letters))
                .list()
                .ofMaxSize(12);
    }

    @Property(seed = "1")
    void trimsPaddingOfAnyWidthAndNothingElse(@ForAll("cells") List<String> cells) {
        Line line = new Line();
        cells.forEach(cell -> line.add(cell.toCharArray(), 0, cell.length()));
        assertThat(line.copy().texts())
                .isEqualTo(cells.stream()
                        .map(cell -> cell.replaceAll("^" + PADDING + "|" + PADDING + "$", ""))
                        .toList());
    }
}
