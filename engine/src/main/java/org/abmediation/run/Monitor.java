package org.abmediation.run;

import java.util.concurrent.CancellationException;

/** Hears of progress and may cancel. Any thread may call it, and often. */
public interface Monitor {
    Monitor SILENT = new Monitor() {
        @Override
        public void progress(double share) {
            // Nobody is listening.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** The share of the work that is done, from 0 to 1. */
    void progress(double share);

    boolean isCancelled();

    /** Throws a {@link CancellationException} once the user has cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** A monitor for a step that covers this range of the whole. */
    default Monitor part(double from, double to) {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double share) {
                whole.progress(from + share * (to - from));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** A monitor that cancels with this one and reports nothing. */
    default Monitor quiet() {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double share) {
                // The caller reports for the whole step.
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
