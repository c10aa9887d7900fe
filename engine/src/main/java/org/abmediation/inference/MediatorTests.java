package org.abmediation.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.abmediation.data.Limits;
import org.abmediation.data.Response;
import org.abmediation.data.Study;
import org.abmediation.effect.LinearStudy;
import org.abmediation.effect.MediatorGroup;
import org.abmediation.effect.PathPair;
import org.abmediation.effect.RobustPaths;
import org.abmediation.effect.SingleFit;
import org.abmediation.effect.SingleFits;
import org.abmediation.option.Options;
import org.abmediation.option.Settings;
import org.abmediation.resample.Bootstrap;
import org.abmediation.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Tests mediators in linear models, a batch at a time, so that nothing grows with their number. Each mediator and
 * contrast gives one result, which goes to the receiver with its place in their order. Sequential tests come late.
 */
public final class MediatorTests {
    private static final long BATCH_BYTES = 48L << 20;
    private static final int LARGEST_BATCH = 2048;
    /** Without draws, nothing is gained from a batch that outgrows the cache. */
    private static final int LARGEST_WITHOUT_DRAWS = 1024;

    private static final int FIRST_STAGE = 256;
    private static final int STAGE_STEP = 1024;
    private static final int EARLY_DRAWS = 4 * STAGE_STEP;

    private final Method test;
    private final LinearStudy shared;
    private final Settings settings;
    private @Nullable RobustPaths robust;
    private @Nullable SingleFits singleFits;
    private int added;
    private final Bootstrap bootstrap;
    private final ObjIntConsumer<MediatorResult> receiver;
    private final int draws;
    /** The few tests that outlast the early stages wait for those of later batches, to share the cost of the resamples. */
    private final List<GroupTests> waiting = new ArrayList<>();

    /** The bootstrap must resample the study's rows. */
    public MediatorTests(
            Method test, Study study, Settings settings, Bootstrap bootstrap, ObjIntConsumer<MediatorResult> receiver) {
        this.test = test;
        this.settings = settings;
        shared = new LinearStudy(study);

        this.bootstrap = bootstrap;
        this.receiver = receiver;
        draws = settings.get(settings.get(Options.SEQUENTIAL) ? Options.MAX_DRAWS : Options.DRAWS);
    }

    /** Gives the results of the mediators that are added from now on their robust MaxP. */
    public MediatorTests withRobustMaxP() {
        robust = new RobustPaths(shared);
        singleFits = null;
        return this;
    }

    /** How many mediators to add at a time. Mediators that are adjusted for each other must come in one batch. */
    public int batchSize() {
        if (settings.get(Options.ADJUST_FOR_OTHERS)) {
            return Limits.MODEL_TERMS + 1;
        }
        Study study = shared.study();
        int tests = study.contrasts().size() * (settings.get(Options.INTERACTION) ? 2 : 1);
        double columns = 2
                + (settings.get(Options.INTERACTION) ? study.exposure().size() : 0)
                + (settings.get(Options.PROJECTED) ? 3.0 * tests : 0);
        double keptDraws = 2 * settings.get(Options.LEVEL) * settings.get(Options.DRAWS) * tests;
        return (int) Math.max(
                1,
                Math.min(
                        test.isAdaptive() ? LARGEST_BATCH : LARGEST_WITHOUT_DRAWS,
                        (double) BATCH_BYTES / Double.BYTES / (columns * study.rows() + keptDraws)));
    }

    public void add(List<Response> mediators, Workers workers) {
        int first = added;
        added += mediators.size();
        if (!test.isAdaptive() && !settings.get(Options.ADJUST_FOR_OTHERS) && !settings.get(Options.INTERACTION)) {
            addWithoutDraws(mediators, first, workers);
            return;
        }
        List<GroupTests> groups = settings.get(Options.ADJUST_FOR_OTHERS)
                ? List.of(estimate(mediators, first))
                : workers.part(0, test.isAdaptive() ? 0.02 : 1)
                        .map(mediators.size(), j -> estimate(List.of(mediators.get(j)), first + j));
        if (settings.get(Options.SEQUENTIAL)) {
            waiting.addAll(stages(groups, 0, Math.min(EARLY_DRAWS, draws), workers.part(0.02, 1)));
            if (waiting.size() >= batchSize()) {
                finish(workers.quiet());
            }
        } else {
            draw(groups, 0, draws, workers.part(0.02, 1));
            groups.forEach(group -> group.deliver(receiver));
        }
    }

    private void addWithoutDraws(List<Response> mediators, int first, Workers workers) {
        if (singleFits == null) {
            singleFits = new SingleFits(shared, robust != null);
        }
        List<List<MediatorResult>> results = singleFits.map(
                mediators,
                workers,
                (j, fit) -> fit.isPresent() ? results(mediators.get(j), fit.get()) : results(mediators.get(j)));
        int index = first * shared.study().contrasts().size();
        for (List<MediatorResult> ofMediator : results) {
            for (MediatorResult result : ofMediator) {
                receiver.accept(result, index);
                index++;
            }
        }
    }

    private List<MediatorResult> results(Response mediator) {
        MediatorResult[] results = new MediatorResult[shared.study().contrasts().size()];
        estimate(List.of(mediator), 0).deliver((result, index) -> results[index] = result);
        return List.of(results);
    }

    private List<MediatorResult> results(Response mediator, SingleFit fit) {
        Study study = shared.study();
        List<MediatorResult> results = new ArrayList<>(fit.contrasts().size());
        for (SingleFit.OfContrast own : fit.contrasts()) {
            MediatorLabel label =
                    MediatorLabel.of(study, mediator, study.contrasts().get(results.size()), fit.rows(), "");
            PathPair paths = new PathPair(own.alpha().classical(), fit.beta().classical());
            double robustMaxP = robust == null
                    ? Double.NaN
                    : new PathPair(own.alpha().robust(), fit.beta().robust()).maxP();
            results.add(new MediatorResult(
                    label,
                    paths,
                    own.effects(),
                    GroupTests.withoutDraws(test, settings, label, paths),
                    null,
                    robustMaxP));
        }
        return results;
    }

    /** Completes the sequential tests that still wait for draws. */
    public void finish(Workers workers) {
        stages(waiting, EARLY_DRAWS, draws, workers).forEach(group -> group.deliver(receiver));
        waiting.clear();
    }

    /** Returns the groups that are still open. The stages are the same for every mediator, whichever others run beside it. */
    private List<GroupTests> stages(List<GroupTests> groups, int start, int end, Workers workers) {
        List<GroupTests> open = groups;
        int from = start;
        while (from < end && !open.isEmpty()) {
            int step =
                    from < STAGE_STEP ? Math.max(FIRST_STAGE, from) : Math.max(1, from / 4 / STAGE_STEP) * STAGE_STEP;
            int to = Math.min(end, from + step);
            draw(open, from, to, workers.part((double) from / end, (double) to / end));
            Map<Boolean, List<GroupTests>> byNeed =
                    open.stream().collect(Collectors.partitioningBy(GroupTests::needDraws));
            byNeed.getOrDefault(false, List.of()).forEach(group -> group.deliver(receiver));
            open = byNeed.getOrDefault(true, List.of());
            from = to;
        }
        return open;
    }

    private void draw(List<GroupTests> groups, int from, int to, Workers workers) {
        bootstrap.run(groups.stream().flatMap(group -> group.job().stream()).toList(), from, to, workers);
    }

    private GroupTests estimate(List<Response> mediators, int first) {
        MediatorGroup group =
                new MediatorGroup(shared, mediators, settings.get(Options.INTERACTION), test.isAdaptive());
        return new GroupTests(
                test, settings, group, first * shared.study().contrasts().size(), robust);
    }
}
