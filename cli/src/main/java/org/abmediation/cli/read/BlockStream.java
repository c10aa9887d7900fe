package org.abmediation.cli.read;

import java.io.IOException;
import java.io.InputStream;

/** A stream that only says how to read many bytes at once. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
}
