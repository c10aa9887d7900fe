package org.abmediation.cli.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.abmediation.data.InputException;
import org.jspecify.annotations.Nullable;

/** Turns text into valid UTF-8. It is read by the byte-order mark, else as the user says, else as UTF-8 with Windows-1252 for the bytes that are none. */
final class TextDecoder extends BlockStream {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char UNDEFINED = 0xFFFD;

    private final BufferedInputStream source;
    private final String file;
    private final Remarks remarks;
    private final CharsetDecoder decoder;
    private final boolean guessing;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16);
    /** Whole characters that have not been given yet. */
    private ByteBuffer ready = ByteBuffer.allocate(0);

    private boolean ended;
    private boolean warned;

    TextDecoder(BufferedInputStream source, @Nullable Charset chosen, String file, Remarks remarks) throws IOException {
        this.source = source;
        this.file = file;
        this.remarks = remarks;
        Charset marked = marked(source);
        Charset charset = marked != null ? marked : chosen != null ? chosen : unmarked(source);
        decoder = charset.newDecoder();
        guessing = chosen == null && charset.equals(StandardCharsets.UTF_8);
    }

    private static @Nullable Charset marked(BufferedInputStream source) throws IOException {
        if (FileBytes.startsWith(source, 0xEF, 0xBB, 0xBF)) {
            source.skipNBytes(3);
            return StandardCharsets.UTF_8;
        }
        if (FileBytes.startsWith(source, 0xFF, 0xFE, 0, 0) || FileBytes.startsWith(source, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return FileBytes.startsWith(source, 0xFF, 0xFE) || FileBytes.startsWith(source, 0xFE, 0xFF)
                ? StandardCharsets.UTF_16
                : null;
    }

    /** In UTF-16 every digit and separator has a zero for one of its two bytes. */
    private static Charset unmarked(BufferedInputStream source) throws IOException {
        source.mark(4096);
        byte[] start = source.readNBytes(4096);
        source.reset();
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    Reader reader() {
        return new InputStreamReader(this, StandardCharsets.UTF_8);
    }

    /** Some more of the text, or none at its end. It must not follow a {@link #read}, which may stop inside a character. */
    String nextPiece() {
        return hasMore() ? StandardCharsets.UTF_8.decode(ready).toString() : "";
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(buffer, offset, count);
        return count;
    }

    private boolean hasMore() {
        while (!ready.hasRemaining() && (!ended || bytes.hasRemaining())) {
            readMore();
            if (decoder.charset().equals(StandardCharsets.UTF_8) && isAscii(bytes)) {
                ready = bytes;
            } else {
                ready = ByteBuffer.wrap(decode().getBytes(StandardCharsets.UTF_8));
            }
        }
        return ready.hasRemaining();
    }

    /** It may say no of text that is, as it also looks at what is left beyond the limit. */
    private static boolean isAscii(ByteBuffer text) {
        ByteBuffer all = text.duplicate().clear();
        long seen = 0;
        for (int at = 0; at < text.limit(); at += Long.BYTES) {
            seen |= all.getLong(at);
        }
        return (seen & 0x8080_8080_8080_8080L) == 0;
    }

    private void readMore() {
        bytes.compact();
        try {
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
        } catch (IOException e) {
            throw DataFile.unreadable(file, e);
        }
    }

    private String decode() {
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError() && chars.hasRemaining();
                result = decoder.decode(bytes, chars, ended)) {
            chars.put(western(bytes.get()));
        }
        return chars.flip().toString();
    }

    private char western(byte value) {
        if (!guessing) {
            throw new InputException(file + " is not valid " + decoder.charset()
                    + " text. Name its encoding with --encoding, or save it as CSV UTF-8.");
        }
        if (!warned) {
            warned = true;
            String warning = file
                    + " is not UTF-8, and was read as Western European (windows-1252). If letters look wrong, name its code page, such as --encoding windows-1251.";
            remarks.warn(warning);
            remarks.offer(InputException.Kind.NO_SUCH_COLUMN, warning);
            remarks.offer(InputException.Kind.NO_SUCH_LEVEL, warning);
        }
        char letter = new String(new byte[] {value}, WESTERN).charAt(0);
        // Different bytes must stay different letters, or two levels would merge.
        return letter == UNDEFINED ? (char) Byte.toUnsignedInt(value) : letter;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
