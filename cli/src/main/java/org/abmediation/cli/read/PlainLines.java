package org.abmediation.cli.read;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Gives the same lines as {@link TextLines}, with their numbers already read: where there are enough threads, others split
 * the blocks of text ahead. From the first line that is not {@linkplain PlainBlock plain} on, it leaves the text to that class.
 */
final class PlainLines implements LineSource {
    /** A block and its cells should fit a core's own cache. */
    private static final int SMALLEST_BLOCK = 1 << 17;

    private static final int LARGEST_BLOCK = 1 << 20;
    private static final int LINES_A_BLOCK = 16;
    /** With fewer, the analysis keeps the other core busy, and moving the text there and back would only cost time. */
    private static final int FEWEST_THREADS = 3;
    /** More would outrun the one thread that takes the lines, and only cost memory. */
    private static final int MOST_THREADS = 6;

    private final WholeLines text;
    private final char separator;
    private final int blockSize;
    private final int mostAhead;
    private final Executor splitters;
    private final Deque<FutureTask<PlainBlock>> ahead = new ArrayDeque<>();

    private PlainBlock current;
    private int linesBefore;
    private int width;
    private @Nullable LineSource rest;

    /** The text is in UTF-8. */
    PlainLines(InputStream text, char separator, int threads, int blockSize) {
        this.text = new WholeLines(text);
        this.separator = separator;
        this.blockSize = blockSize;
        int used = Math.min(threads, MOST_THREADS);
        mostAhead = used < FEWEST_THREADS ? 1 : used + 2;
        splitters = used < FEWEST_THREADS ? Runnable::run : pool(used);
        current = new PlainBlock(blockSize, separator);
    }

    /** For a text that starts like this. A line that is longer than a block is not plain. */
    static int blockSize(String start) {
        long longest = start.lines().mapToInt(String::length).max().orElse(0);
        return (int) Math.min(LARGEST_BLOCK, Math.max(SMALLEST_BLOCK, LINES_A_BLOCK * longest));
    }

    /** Its threads end by themselves once they are idle. */
    private static Executor pool(int threads) {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(threads, threads, 200, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    @Override
    public @Nullable Line next() {
        while (rest == null) {
            Line line = current.next(linesBefore);
            if (line != null) {
                width = line.size();
                return line;
            }
            linesBefore += current.lineCount();
            if (current.isAllPlain() && readAhead()) {
                current = await(ahead.remove());
            } else {
                handOver();
            }
        }
        return rest.next();
    }

    /** The block that has been used up is filled anew. Returns whether any block is ahead. */
    private boolean readAhead() {
        for (int made = 0; ahead.size() < mostAhead && text.hasMore(); made++) {
            PlainBlock block = made == 0 ? current : new PlainBlock(blockSize, separator);
            block.fill(text);
            ahead.add(new FutureTask<>(block::split));
            splitters.execute(ahead.getLast());
        }
        return !ahead.isEmpty();
    }

    @SuppressWarnings("PMD.PreserveStackTrace") // Running out of memory has its own message.
    private static PlainBlock await(FutureTask<PlainBlock> block) {
        block.run(); // Does nothing if another thread has begun.
        try {
            return block.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void handOver() {
        List<InputStream> left = new ArrayList<>(List.of(current.unsplit()));
        ahead.forEach(block -> left.add(await(block).whole()));
        ahead.clear();
        left.add(text);
        InputStream joined = new SequenceInputStream(Collections.enumeration(left));
        rest = new TextLines(new InputStreamReader(joined, StandardCharsets.UTF_8), separator, false)
                .after(linesBefore, width);
    }
}
