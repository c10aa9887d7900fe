package org.abmediation.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.abmediation.cli.read.ReadOptions;
import org.abmediation.data.InputException;
import org.abmediation.data.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves open. */
final class FileFlags {
    private static final Pattern RANGE = Pattern.compile("(\\d{0,9})-(\\d{0,9})");

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook. By default the one that has the named columns.")
    @Nullable
    String sheet;

    @Option(
            names = "--separator",
            paramLabel = "MARK",
            description =
                    "What parts the cells: comma, semicolon, tab, space or any one character. By default found out.")
    @Nullable
    String separator;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark: point or comma. By default found out.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a text file that is not Unicode, such as windows-1251.")
    @Nullable
    String encoding;

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            description =
                    "A text or number that stands for a missing value, besides an empty cell, NA and the like. Repeat for several.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--data-lines",
            paramLabel = "FROM-TO",
            description = "The lines of FILE that hold subjects, such as 3-444 or 3-, to leave out units or totals.")
    @Nullable
    String lines;

    ReadOptions options() {
        return new ReadOptions(
                separator == null ? null : separator(separator),
                decimal == null ? null : decimal(decimal),
                encoding == null ? null : charset(encoding),
                missing.stream().map(String::strip).collect(Collectors.toSet()),
                sheet,
                lines == null ? null : range(lines));
    }

    private static Character separator(String typed) {
        String mark = Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ")
                .getOrDefault(typed, typed);
        if (mark.length() != 1 || "\"\r\n".contains(mark)) {
            throw new InputException("--separator must be comma, semicolon, tab, space or one character, not "
                    + Words.quote(typed) + ".");
        }
        return mark.charAt(0);
    }

    private static Character decimal(String typed) {
        return switch (typed) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal must be point or comma, not " + Words.quote(typed) + ".");
        };
    }

    private static Charset charset(String typed) {
        try {
            return Charset.forName(typed);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding must name an encoding, such as UTF-8, windows-1250, Shift_JIS or GBK, not "
                            + Words.quote(typed) + ".",
                    e);
        }
    }

    private static ReadOptions.Lines range(String typed) {
        Matcher ends = RANGE.matcher(typed);
        if (!ends.matches()) {
            throw new InputException(
                    "--data-lines must be a range such as 3-444 or 3-, not " + Words.quote(typed) + ".");
        }
        return new ReadOptions.Lines(
                ends.group(1).isEmpty() ? 1 : Integer.parseInt(ends.group(1)),
                ends.group(2).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(ends.group(2)));
    }
}
