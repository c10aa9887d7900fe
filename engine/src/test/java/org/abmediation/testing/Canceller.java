package org.abmediation.testing;

import org.abmediation.run.Monitor;

/** A monitor that cancels once some share of the work is done. */
public final class Canceller implements Monitor {
    private final double at;
    private double furthest;

    public Canceller(double at) {
        this.at = at;
    }

    @Override
    public synchronized void progress(double share) {
        furthest = Math.max(furthest, share);
    }

    @Override
    public synchronized boolean isCancelled() {
        return furthest >= at;
    }

    /** The most progress that was reported. */
    public synchronized double furthest() {
        return furthest;
    }
}
