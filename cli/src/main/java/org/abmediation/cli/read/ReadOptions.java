package org.abmediation.cli.read;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file's form. Whatever is null is found out from the file.
 *
 * @param decimal the decimal mark: a point or a comma
 * @param missing further texts that stand for a missing value
 */
public record ReadOptions(
        @Nullable Character separator,
        @Nullable Character decimal,
        @Nullable Charset encoding,
        Set<String> missing,
        @Nullable String sheet,
        @Nullable Lines lines) {
    /** The first and the last line that hold data. */
    public record Lines(int first, int last) {}

    /** The same spelling, for a second file. */
    public ReadOptions forSheet(@Nullable String otherSheet) {
        return new ReadOptions(separator, decimal, encoding, missing, otherSheet, null);
    }
}
