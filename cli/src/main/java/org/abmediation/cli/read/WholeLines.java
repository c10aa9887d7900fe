package org.abmediation.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.abmediation.data.InputException;
import org.jspecify.annotations.Nullable;

/** Cuts text into blocks of whole lines. As a stream, it gives the text that is in no block. */
final class WholeLines extends BlockStream {
    private final InputStream text;
    /** What was read beyond the last block. */
    private ByteBuffer left = ByteBuffer.allocate(0);

    private boolean more = true;
    /** Met in reading ahead, and held back until the lines before it have been given. */
    private @Nullable InputException failure;

    WholeLines(InputStream text) {
        this.text = text;
    }

    /** False after the text's end, a fault in the file, or a line that is longer than a block. */
    boolean hasMore() {
        return more;
    }

    /** Puts up to so many bytes into a block, and a line break if the text ends without one. Returns how many it holds. */
    int fill(byte[] block, int most) {
        int filled = left.remaining();
        left.get(block, 0, filled);
        boolean ended = false;
        try {
            while (!ended && filled < most) {
                int count = text.read(block, filled, most - filled);
                ended = count < 0;
                filled += Math.max(0, count);
            }
        } catch (InputException e) {
            failure = e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (ended && filled > 0 && block[filled - 1] != '\n') {
            block[filled] = '\n';
            filled++;
        }
        int end = filled;
        // A carriage return at the very end may be half of a line break.
        while (end > 0 && block[end - 1] != '\n' && (block[end - 1] != '\r' || end == filled)) {
            end--;
        }
        left = ByteBuffer.wrap(Arrays.copyOfRange(block, end, filled));
        more = !ended && failure == null && end > 0;
        return end;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (left.hasRemaining()) {
            int count = Math.min(length, left.remaining());
            left.get(buffer, offset, count);
            return count;
        }
        if (failure != null) {
            throw failure;
        }
        return text.read(buffer, offset, length);
    }
}
