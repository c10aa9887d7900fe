package org.abmediation.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the roles to a table: codes and checks the study, and hands out the mediators a batch at a time. */
public final class Intake {
    private final Input input;
    private final Coding coding;
    private final List<String> warnings = new ArrayList<>();
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final Map<String, List<String>> covariateLevels = new HashMap<>();
    private final Study study;
    private final Coder mediatorCoder;
    private int mediatorsRead;

    /** Refuses, with an {@link InputException}, whatever makes every mediator untestable. */
    public Intake(Input input, Coding coding) {
        this.input = input;
        this.coding = coding;
        Table table = input.table();
        MediatorRows source = input.mediatorRows();
        if (table.rows() == 0) {
            throw new InputException("The table is empty. Give a table with one row for each subject.");
        }
        if (source == null && input.roles().mediators().isEmpty()) {
            throw new InputException("Choose at least one mediator.");
        }
        input.roles().mediators().forEach(table::column);
        int[] rows = IntStream.range(0, table.rows()).toArray();
        if (source == null) {
            mediatorCoder = new Coder(completeRows(rows), table::rowLabel);
            study = code(mediatorCoder);
            refuseIfNoMediatorReads();
        } else {
            int[] positions = SampleMatch.positions(table, source, warnings);
            Column ids = table.column(source.idColumn());
            List<String> unmatched = Arrays.stream(rows)
                    .filter(row -> positions[row] < 0)
                    .mapToObj(ids::text)
                    .filter(Objects::nonNull)
                    .toList();
            String reason = "the mediators' table lacks the sample id"
                    + (unmatched.isEmpty() ? "" : " " + Words.names(unmatched));
            rows = completeRows(exclude(rows, row -> positions[row] < 0, reason));
            List<String> samples = source.sampleIds();
            mediatorCoder = new Coder(
                    Arrays.stream(rows).map(row -> positions[row]).toArray(),
                    position -> "sample " + Words.quote(samples.get(position)));
            study = code(new Coder(rows, table::rowLabel));
        }
    }

    public Input input() {
        return input;
    }

    public Study study() {
        return study;
    }

    /** The level of a categorical covariate that a user typed; one that no row of the study has is refused. */
    public String level(String covariate, String typed) {
        return Coder.find(input.table().column(covariate), covariateLevels.getOrDefault(covariate, List.of()), typed);
    }

    public List<Exclusion> exclusions() {
        return List.copyOf(exclusions);
    }

    /** What the user should know of the coding, and of the rows that were left out. */
    public List<String> warnings() {
        return Stream.concat(exclusions.stream().map(Exclusion::sentence), warnings.stream())
                .toList();
    }

    /** Up to so many further mediators; none after the last. One that cannot be read carries its problem. */
    public List<Response> nextMediators(int most) {
        List<Response> batch = new ArrayList<>();
        while (batch.size() < most) {
            Column column = nextColumn();
            if (column == null) {
                break;
            }
            mediatorsRead++;
            Limits.check(mediatorsRead, Limits.MEDIATORS, "or more mediators", "Run them in chunks.");
            batch.add(mediator(column));
        }
        if (mediatorsRead == 0) {
            throw new InputException("The mediators' table has no rows. Give one row for each mediator.");
        }
        return batch;
    }

    /** About what share of the mediators has been handed out. */
    public double shareRead() {
        MediatorRows source = input.mediatorRows();
        return source == null
                ? (double) mediatorsRead / input.roles().mediators().size()
                : source.shareRead();
    }

    private @Nullable Column nextColumn() {
        MediatorRows source = input.mediatorRows();
        if (source != null) {
            return source.next();
        }
        List<String> names = input.roles().mediators();
        return mediatorsRead < names.size() ? input.table().column(names.get(mediatorsRead)) : null;
    }

    private Response mediator(Column column) {
        try {
            return mediatorCoder.response(column, coding.binaryText(), coding.mediatorEvent());
        } catch (InputException e) {
            return new Response(column.name(), new double[0], null, e.getMessage());
        }
    }

    private void refuseIfNoMediatorReads() {
        List<String> names = input.roles().mediators();
        if (names.stream().allMatch(name -> mediator(input.table().column(name)).problem() != null)) {
            throw new InputException(
                    String.valueOf(mediator(input.table().column(names.get(0))).problem()));
        }
    }

    private int[] completeRows(int[] candidates) {
        Roles roles = input.roles();
        List<String> names = new ArrayList<>(List.of(roles.exposure(), roles.outcome()));
        names.addAll(roles.covariates());
        int[] rows = candidates;
        for (String name : names) {
            rows = exclude(rows, input.table().column(name)::isMissing, Words.quote(name) + " is missing");
        }
        requireRows(rows.length, roles.covariates().size() + 1);
        return rows;
    }

    private int[] exclude(int[] rows, IntPredicate unusable, String reason) {
        int[] lost = Arrays.stream(rows).filter(unusable).toArray();
        if (lost.length > 0) {
            exclusions.add(Exclusion.of(reason, lost, input.table()));
        }
        return Arrays.stream(rows).filter(unusable.negate()).toArray();
    }

    /** The outcome model adds an intercept and a mediator to the terms, and needs a residual. */
    private void requireRows(int rows, int terms) {
        int needed = terms + 3;
        if (rows < needed) {
            throw new InputException("Too few rows: " + rows + " can be used, and this model needs at least " + needed
                    + ". Add rows, or use fewer covariates."
                    + exclusions.stream()
                            .map(exclusion -> " " + exclusion.sentence())
                            .collect(Collectors.joining()));
        }
    }

    private Study code(Coder coder) {
        Roles roles = input.roles();
        Column exposureColumn = input.table().column(roles.exposure());
        Exposure exposure = isCategorical(exposureColumn, coder)
                ? Exposure.categorical(exposureColumn, coder, coding)
                : Exposure.numeric(exposureColumn, coder, coding, warnings);
        List<Term> covariates = new ArrayList<>();
        for (String name : roles.covariates()) {
            covariates.addAll(covariate(input.table().column(name), coder));
            Limits.check(
                    covariates.size() + exposure.terms().size(),
                    Limits.MODEL_TERMS,
                    "or more terms in the model",
                    "Use fewer covariates, or merge levels.");
        }
        requireRows(coder.rows().length, covariates.size() + exposure.terms().size());
        Response outcome =
                coder.response(input.table().column(roles.outcome()), coding.binaryText(), coding.outcomeEvent());
        if (Rows.isConstant(outcome.values())) {
            throw new InputException("The outcome " + Words.quote(outcome.name())
                    + " is constant in the rows used. Choose an outcome that varies.");
        }
        return new Study(List.copyOf(covariates), exposure.terms(), exposure.contrasts(), outcome);
    }

    private List<Term> covariate(Column column, Coder coder) {
        if (!isCategorical(column, coder)) {
            return List.of(new Term(column.name(), null, coder.numbers(column)));
        }
        List<String> levels = coder.levels(column);
        covariateLevels.put(column.name(), levels);
        if (levels.size() == 1) {
            warnings.add("The covariate " + Words.quote(column.name()) + " has only one level, and was left out.");
        }
        return coder.dummies(column, levels, levels.get(0));
    }

    private boolean isCategorical(Column column, Coder coder) {
        if (input.roles().categorical().contains(column.name())) {
            if (column instanceof NumberColumn) {
                coder.numbers(column); // An infinite value is no code for a group.
            }
            return true;
        }
        if (column instanceof TextColumn text) {
            coder.refuseStrayText(text, " If the values are groups, mark the column as categorical.");
            warnings.addAll(LevelDoubts.of(text.name(), coder.levels(text)));
            if (text.firstWordRow() < 0) {
                warnings.add(
                        "Column " + Words.quote(text.name())
                                + " holds numbers as text, and was taken as categorical. Convert it to numbers, or mark it as categorical.");
            }
            return true;
        }
        return false;
    }
}
