package org.abmediation.workflows;

import java.util.Locale;

/** The runner's own output. The script shows the lines with this mark, and keeps KNIME's many others in a file. */
final class Console {
    private Console() {}

    static void say(String format, Object... values) {
        String.format(Locale.ROOT, format, values).lines().forEach(line -> System.out.println("runner: " + line));
    }
}
