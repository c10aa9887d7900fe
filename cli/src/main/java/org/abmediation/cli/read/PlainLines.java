package org.abmediation.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.abmediation.data.InputException;
import org.abmediation.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Gives the same lines as {@link TextLines}, with their numbers already read, a block of UTF-8 at a time on several
 * threads. From the first line that is not {@linkplain PlainPart plain} on, it leaves the text to that class.
 */
final class PlainLines implements LineSource {
    private static final int BLOCK = 1 << 20;
    private static final int PARTS_A_THREAD = 4;

    private final InputStream text;
    private final char separator;
    private final Workers workers;
    private final int blockSize;
    /** With room for the line break that a last line may lack, and for a look beyond it. */
    private final byte[] block;

    private final List<PlainPart> parts;
    private int filled;
    /** The block's text from here on is in no part. */
    private int unsplit;

    private boolean ended;
    /** Met in reading ahead, and held back until the lines before it have been given. */
    private @Nullable InputException failure;

    private int current;
    private int linesBefore;
    private int width;
    private @Nullable LineSource rest;

    PlainLines(InputStream text, char separator, Workers workers) {
        this(text, separator, workers, BLOCK);
    }

    PlainLines(InputStream text, char separator, Workers workers, int blockSize) {
        this.text = text;
        this.separator = separator;
        this.workers = workers;
        this.blockSize = blockSize;
        block = new byte[blockSize + 1 + PointDecimals.OVERRUN];
        parts = Stream.generate(() -> new PlainPart(block, separator))
                .limit(PARTS_A_THREAD * (long) workers.threads())
                .toList();
        current = parts.size();
    }

    @Override
    public @Nullable Line next() {
        while (rest == null) {
            if (current == parts.size()) {
                splitBlock();
                continue;
            }
            PlainPart part = parts.get(current);
            Line line = part.next(linesBefore);
            if (line != null) {
                width = line.size();
                return line;
            }
            linesBefore += part.lineCount();
            current++;
            if (part.end() < part.limit()) {
                handOver(part.end());
            }
        }
        return rest.next();
    }

    private void splitBlock() {
        fill();
        unsplit = filled;
        // A carriage return at the very end may be half of a line break.
        while (unsplit > 0 && !(startsLine(unsplit) && (ended || unsplit < filled || block[unsplit - 1] == '\n'))) {
            unsplit--;
        }
        if (unsplit == 0) {
            handOver(0);
            return;
        }
        workers.forEach(parts.size(), k -> parts.get(k).split(startOfPart(k), startOfPart(k + 1)));
        current = 0;
    }

    private int startOfPart(int part) {
        int start = (int) ((long) unsplit * part / parts.size());
        while (start > 0 && !startsLine(start)) {
            start++;
        }
        return start;
    }

    private boolean startsLine(int at) {
        return block[at - 1] == '\n' || (block[at - 1] == '\r' && (at == filled || block[at] != '\n'));
    }

    private void fill() {
        filled -= unsplit;
        System.arraycopy(block, unsplit, block, 0, filled);
        try {
            while (!ended && failure == null && filled < blockSize) {
                int count = text.read(block, filled, blockSize - filled);
                ended = count < 0;
                filled += Math.max(0, count);
            }
        } catch (InputException e) {
            failure = e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (ended && filled > 0 && !startsLine(filled)) {
            block[filled] = '\n';
            filled++;
        }
    }

    private void handOver(int from) {
        rest = new TextLines(new InputStreamReader(new Remainder(from), StandardCharsets.UTF_8), separator, false)
                .after(linesBefore, width);
    }

    /** The block from a place on, and then the text that has not been read. */
    private final class Remainder extends BlockStream {
        private int at;

        Remainder(int from) {
            at = from;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (at < filled) {
                int count = Math.min(length, filled - at);
                System.arraycopy(block, at, buffer, offset, count);
                at += count;
                return count;
            }
            if (failure != null) {
                throw failure;
            }
            return text.read(buffer, offset, length);
        }
    }
}
