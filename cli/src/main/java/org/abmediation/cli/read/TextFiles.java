package org.abmediation.cli.read;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abmediation.data.InputException;
import org.abmediation.run.Workers;
import org.jspecify.annotations.Nullable;

/** Finds out how a text file parts its cells. */
final class TextFiles {
    /** Spaces come last, as they also part the words of a title. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)\\b");
    private static final int PEEK = 1 << 16;
    private static final int PEEK_LINES = 12;
    private static final int PEEK_LIMIT = 1 << 25;

    private TextFiles() {}

    /** With workers, numbers are read as the lines are split. */
    static OpenTable open(
            TextDecoder text,
            @Nullable Character chosen,
            Collection<String> wanted,
            String file,
            Remarks remarks,
            @Nullable Workers workers) {
        String start = blankGeoMetadata(peek(text), text);
        if (start.substring(0, Math.min(start.length(), 1024))
                        .chars()
                        .filter(c -> c < '\t')
                        .count()
                > 2) {
            throw new InputException(file + " is neither text nor an Excel workbook. Export it as CSV.");
        }
        if (MARKUP.matcher(start).lookingAt()) {
            throw new InputException(
                    file
                            + " is a web page or XML, whatever its ending. If a spreadsheet opens it, save it there as .xlsx or CSV.");
        }
        Matcher declaration = DECLARATION.matcher(start);
        char separator;
        if (chosen != null) {
            separator = chosen;
        } else if (declaration.lookingAt() && declaration.group(1).charAt(0) != '"') {
            separator = declaration.group(1).charAt(0);
        } else {
            separator = guess(start, wanted);
        }
        InputStream whole =
                new SequenceInputStream(new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)), text);
        boolean padded = hasPaddedQuotes(start, separator);
        LineSource lines = workers != null && !padded && SEPARATORS.contains(separator)
                ? new PlainLines(whole, separator, workers.threads(), PlainLines.blockSize(start))
                : new TextLines(new InputStreamReader(whole, StandardCharsets.UTF_8), separator, padded);
        return OpenTable.of(lines, separator, wanted, file, remarks);
    }

    /** GEO does not escape the quotation marks in its metadata, so they must not reach the parser. The line breaks stay. */
    private static String blankGeoMetadata(String start, TextDecoder rest) {
        if (!ExpressionMatrix.GEO_START.matcher(start).lookingAt()) {
            return start;
        }
        StringBuilder text = new StringBuilder(start);
        String more = start;
        while (!more.isEmpty() && text.indexOf(ExpressionMatrix.GEO_TABLE) < 0 && text.length() < 4 * PEEK_LIMIT) {
            more = peek(rest);
            text.append(more);
        }
        int table = text.indexOf(ExpressionMatrix.GEO_TABLE);
        if (table < 0) {
            return text.toString();
        }
        int line = 1 + Math.max(text.lastIndexOf("\n", table), text.lastIndexOf("\r", table));
        return "\n".repeat(Math.toIntExact(text.substring(0, line).lines().count()))
                + text.substring(line)
                + peek(rest);
    }

    /** Enough text for a title, the header and some rows, however wide they are. */
    private static String peek(TextDecoder text) {
        StringBuilder start = new StringBuilder();
        long breaks = 0;
        for (String piece = text.nextPiece(); !piece.isEmpty(); piece = text.nextPiece()) {
            start.append(piece);
            breaks += piece.chars().filter(c -> c == '\n' || c == '\r').count();
            if (start.length() >= PEEK_LIMIT || (start.length() >= 4 * PEEK && breaks >= 2 * PEEK_LINES)) {
                break;
            }
        }
        return start.toString();
    }

    /** The separator that reveals most of the wanted names; among equals, the one that gives most rows the header's width. */
    private static char guess(String start, Collection<String> wanted) {
        char best = ',';
        long bestScore = -1;
        for (char separator : SEPARATORS) {
            if (start.indexOf(separator) < 0) {
                continue;
            }
            FirstLines firstLines = FirstLines.of(tryReading(start, separator), wanted);
            if (firstLines.lines().isEmpty() || firstLines.header().size() < 2) {
                continue;
            }
            long fitting = firstLines.data().stream()
                    .filter(line -> line.size() == firstLines.header().size()
                            || line.size() == firstLines.header().size() + 1)
                    .count();
            boolean wordsOfATitle =
                    separator == ' ' && 2 * fitting <= firstLines.data().size();
            long score = 1000L * firstLines.matches() + fitting;
            if (score > bestScore && !wordsOfATitle) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    @SuppressWarnings("PMD.EmptyCatchBlock")
    private static List<Line> tryReading(String start, char separator) {
        List<Line> lines = new ArrayList<>();
        try {
            FirstLines.readAhead(
                    new TextLines(new StringReader(start), separator, hasPaddedQuotes(start, separator)), lines);
        } catch (InputException e) {
            // A wrong separator misreads the quotes. With the right one, the real reading meets the fault again.
        }
        return lines;
    }

    private static boolean hasPaddedQuotes(String start, char separator) {
        String mark = Pattern.quote(String.valueOf(separator));
        // Spaces around a whole quoted cell, not those beside a separator inside one.
        return separator != ' '
                && start.indexOf('"') >= 0
                && Pattern.compile(mark + " +\"[^\"\r\n" + mark + "][^\"\r\n]*\" *(" + mark + "|$)", Pattern.MULTILINE)
                        .matcher(start)
                        .find();
    }
}
