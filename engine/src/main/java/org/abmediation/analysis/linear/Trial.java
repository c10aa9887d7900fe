package org.abmediation.analysis.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.abmediation.bootstrap.Bootstrap;
import org.abmediation.bootstrap.Draws;
import org.abmediation.bootstrap.Model;
import org.abmediation.bootstrap.Tally;
import org.abmediation.regression.MediationFit;
import org.abmediation.regression.Path;

/** The adaptive tests of one model: they take its draws, and write their results once the draws end. */
final class Trial {
    private final LinearTest test;
    private final List<Path> paths = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private List<Entry> open = entries;

    private record Entry(int alpha, int beta, Tally tally, Consumer<Tally> writer) {}

    /** A trial whose model is ready. */
    record Ready(Trial trial, Bootstrap.Job job) {}

    Trial(LinearTest test) {
        this.test = test;
    }

    /** Adds a path to resample, and returns its number. */
    int path(Path path) {
        paths.add(path);
        return paths.size() - 1;
    }

    void add(int alpha, int beta, Tally tally, Consumer<Tally> writer) {
        entries.add(new Entry(alpha, beta, tally, writer));
    }

    Optional<Ready> ready(MediationFit fit, boolean projected) {
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        Model model = Model.of(fit, List.copyOf(paths), projected);
        paths.clear();
        return Optional.of(new Ready(this, new Bootstrap.Job(model, this::receive)));
    }

    /** Closes the tests that are settled, and says whether any is left. Call it between stages. */
    boolean needsDraws() {
        open = open.stream().filter(entry -> !entry.tally().isSettled()).toList();
        return !open.isEmpty();
    }

    void write() {
        entries.forEach(entry -> entry.writer().accept(entry.tally()));
    }

    private void receive(Draws draws) {
        for (Entry entry : open) {
            entry.tally()
                    .add(
                            draws.first(),
                            test.candidates(
                                    draws,
                                    draws.paths().get(entry.alpha()),
                                    draws.paths().get(entry.beta())));
        }
    }
}
