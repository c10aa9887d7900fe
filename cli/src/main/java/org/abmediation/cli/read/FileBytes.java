package org.abmediation.cli.read;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.abmediation.data.InputException;
import org.abmediation.data.Words;

/** A file or pipe, read once, that knows how far it has got. */
final class FileBytes extends BlockStream {
    private static final int BUFFER = 1 << 16;

    private final InputStream file;
    private final long size;
    private long position;

    FileBytes(Path path) throws IOException {
        String name = Words.quote(path.toString());
        if (!Files.exists(path)) {
            throw new InputException("There is no file " + name + ". Check the name and the folder.");
        }
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder. Name a file in it.");
        }
        size = Files.size(path);
        file = new FileInputStream(path.toFile()); // Unlike a channel, this copes with pipes.
    }

    /** The content, unpacked if it is gzipped. */
    BufferedInputStream content() throws IOException {
        BufferedInputStream raw = new BufferedInputStream(this, BUFFER);
        return startsWith(raw, 0x1F, 0x8B) ? new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER) : raw;
    }

    static boolean startsWith(BufferedInputStream stream, int... signature) throws IOException {
        stream.mark(signature.length);
        byte[] start = stream.readNBytes(signature.length);
        stream.reset();
        return start.length == signature.length
                && IntStream.range(0, start.length).allMatch(i -> start[i] == (byte) signature[i]);
    }

    double shareRead() {
        return size == 0 ? 0 : Math.min(1, (double) position / size);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = file.read(buffer, offset, length);
        position += Math.max(0, count);
        return count;
    }

    /** On 0, GZIPInputStream would stop between the blocks of a bgzip file that a slow pipe delivers. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
