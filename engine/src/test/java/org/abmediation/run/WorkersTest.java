package org.abmediation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.abmediation.data.InputException;
import org.abmediation.data.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    /** KNIME's tables are read on the node's own thread. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void fetchesOnTheCallersThreadAndWaitsForTheWork(int threads) {
        AtomicInteger done = new AtomicInteger();
        Workers workers = new Workers(threads, Monitor.SILENT);
        assertThat(workers.whileFetching(
                        () -> workers.forEach(1000, task -> done.incrementAndGet()), Thread::currentThread))
                .isSameAs(Thread.currentThread());
        assertThat(done).hasValue(1000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFailureOnAnyThreadReachesTheCaller(int threads) {
        Workers workers = new Workers(threads, Monitor.SILENT);
        Runnable failing = () -> workers.forEach(100, task -> Limits.check(task, 98, "tasks", "Stop."));
        assertThatThrownBy(() -> workers.whileFetching(failing, () -> "next")).isInstanceOf(InputException.class);
    }
}
