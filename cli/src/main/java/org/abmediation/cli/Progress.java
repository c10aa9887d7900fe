package org.abmediation.cli;

import org.abmediation.run.Monitor;

/** A line on the terminal that counts up, and is gone at the end. Ctrl-C ends the process, so nothing here cancels. */
final class Progress implements Monitor, AutoCloseable {
    private final Console console;
    private volatile int shown = -1;

    Progress(Console console) {
        this.console = console;
        show("Reading...");
    }

    @Override
    public void progress(double share) {
        int percent = (int) (100 * share);
        if (percent > shown) {
            shown = percent;
            show(percent + "% done");
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String text) {
        if (console.watched()) {
            console.err().print("\r" + " ".repeat(12) + "\r" + text);
            console.err().flush();
        }
    }
}
