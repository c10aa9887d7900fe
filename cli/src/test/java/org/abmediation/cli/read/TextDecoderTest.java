package org.abmediation.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    /** Blocks of ASCII pass as they are, so a letter is put at each place around a block's end, and at the text's. */
    @ParameterizedTest
    @CsvSource({"UTF-8, é合😀", "UTF-16, é合😀", "windows-1252, é µ €"})
    void givesLettersWhereverTheyStand(String encoding, String letters) throws IOException {
        for (int before = (1 << 16) - 10; before <= (1 << 16) + 1; before++) {
            String text = "1".repeat(before) + letters + "2".repeat(2 * before) + letters;
            TextDecoder decoder = new TextDecoder(
                    new BufferedInputStream(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding)))),
                    null,
                    "the file",
                    new Remarks());
            String start = decoder.nextPiece();
            assertThat(start + new String(decoder.readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualTo(text);
        }
    }
}
