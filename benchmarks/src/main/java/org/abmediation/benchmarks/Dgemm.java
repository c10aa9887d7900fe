package org.abmediation.benchmarks;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;

/** One matrix product in the system's OpenBLAS, on one thread and on memory outside the heap: the machine's yardstick. */
final class Dgemm implements Runnable {
    private static final int ROW_MAJOR = 101;
    private static final int NO_TRANSPOSE = 111;

    private final NativeLibrary library = NativeLibrary.getInstance("openblas");
    private final Object[] arguments;

    Dgemm(int rows, int inner, int columns) {
        library.getFunction("openblas_set_num_threads").invokeVoid(new Object[] {1});
        arguments = new Object[] {
            ROW_MAJOR,
            NO_TRANSPOSE,
            NO_TRANSPOSE,
            rows,
            columns,
            inner,
            1.0,
            matrix(rows * inner),
            inner,
            matrix(inner * columns),
            columns,
            0.0,
            matrix(rows * columns),
            columns
        };
    }

    /** The processor family whose kernel OpenBLAS runs. */
    String kernel() {
        return library.getFunction("openblas_get_corename").invokeString(new Object[0], false);
    }

    @Override
    public void run() {
        library.getFunction("cblas_dgemm").invokeVoid(arguments);
    }

    private static Memory matrix(int cells) {
        Memory memory = new Memory((long) cells * Double.BYTES);
        for (long cell = 0; cell < cells; cell++) {
            memory.setDouble(cell * Double.BYTES, (double) (cell % 7) / 3);
        }
        return memory;
    }
}
