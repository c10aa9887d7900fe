package org.abmediation.analysis.moderated;

import static org.abmediation.testing.Cells.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.abmediation.data.Input;
import org.abmediation.data.InputException;
import org.abmediation.option.Adjustment;
import org.abmediation.option.DesignOptions;
import org.abmediation.option.ImputationOptions;
import org.abmediation.option.ModeratedPath;
import org.abmediation.option.ModeratorOptions;
import org.abmediation.option.Option;
import org.abmediation.option.Options;
import org.abmediation.option.Settings;
import org.abmediation.option.StandardErrors;
import org.abmediation.report.Report;
import org.abmediation.resample.Interval;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.RegressionFields;
import org.abmediation.result.Result;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;
import org.abmediation.run.Monitor;
import org.abmediation.testing.Cells;
import org.abmediation.testing.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeratedTest {
    private static final Settings QUICK =
            Settings.defaults().with(Options.DRAWS, 199).with(ModeratorOptions.MODERATOR, "w");
    private static final Settings BOTH =
            QUICK.with(ModeratorOptions.MODERATES, List.of(ModeratedPath.ALPHA, ModeratedPath.BETA));

    /** Alpha is 0.2 plus so much for each unit of w, and beta is 1. */
    private static Synthetic study(int rows, double moderation) {
        Synthetic data = new Synthetic(rows, 3)
                .normal("s", row -> 0)
                .normal("x", row -> 0)
                .normal("w", row -> 0);
        data.normal("m", row -> (0.2 + moderation * data.at("w", row)) * data.at("s", row) + data.at("x", row));
        return data.normal("y", row -> data.at("m", row) + data.at("s", row));
    }

    private static Result run(Input input, Settings settings) {
        return new Moderated().run(input, settings, Monitor.SILENT);
    }

    private static Row index(Result result) {
        return result.tables().get(1).row(0);
    }

    @ParameterizedTest
    @CsvSource({"alpha, 7", "direct alpha, 8", "beta, 14", "beta direct, 15", "beta alpha, 58", "alpha beta direct, 59"
    })
    void namesItsProcessModel(String paths, int number) {
        Result result = run(
                study(60, 1).input("m"), QUICK.withTyped(ModeratorOptions.MODERATES, List.of(paths.split(" ", -1))));
        assertThat(result.findings()).contains("This is model " + number + " of PROCESS.");
    }

    @Property(tries = 10, seed = "1")
    void theModeratorsOriginAndUnitChangeOnlyTheUnitOfTheIndex(
            @ForAll @DoubleRange(min = -20_000, max = 20_000) double origin,
            @ForAll @DoubleRange(min = 0.5, max = 1000) double unit) {
        Synthetic data = study(80, 0.5);
        Result before = run(data.input("m"), QUICK);
        Result after =
                run(data.numbers("w", row -> origin + unit * data.at("w", row)).input("m"), QUICK);
        for (Field field : List.of(Fields.INDIRECT, Fields.CI_LOWER, Fields.CI_UPPER, Fields.P_VALUE)) {
            assertThat(after.main().numbers(field))
                    .containsExactly(before.main().numbers(field), within(1e-6));
        }
        assertClose(unit * index(after).number(Fields.CI_UPPER), index(before).number(Fields.CI_UPPER), 1e-6);
        assertClose(index(after).number(Fields.P_VALUE), index(before).number(Fields.P_VALUE), 1e-6);
    }

    /** Johnson and Neyman's ends solve (a + b w)² = t² Var(a + b w), whose terms three refits give. */
    @ParameterizedTest
    @CsvSource({"0.5", "40"})
    void theRangesEndWhereTheFormulaSays(double moderation) {
        Input input = study(200, moderation).input("m");
        Settings classical = QUICK.with(DesignOptions.STANDARD_ERRORS, StandardErrors.CLASSICAL);
        Result result = run(input, classical.with(ModeratorOptions.VALUES, List.of("-1", "0", "1")));
        double t = Interval.quantile(0.05, 200 - 5);
        double[] excess = result.main().stream()
                .mapToDouble(
                        row -> Math.pow(row.number(Fields.ALPHA), 2) - Math.pow(t * row.number(Fields.SE_ALPHA), 2))
                .toArray();
        double square = (excess[0] + excess[2]) / 2 - excess[1];
        double linear = (excess[2] - excess[0]) / 2;
        double root = Math.sqrt(linear * linear - 4 * square * excess[1]);
        ResultTable curve = result.tables().get(4);
        assertThat(points(curve, "negative").getMax()).isCloseTo((-linear - root) / (2 * square), within(1e-5));
        assertThat(points(curve, "positive").getMin()).isCloseTo((-linear + root) / (2 * square), within(1e-5));
        assertThat(result.findings().get(1)).contains("negative where 'w' is from", "positive where 'w' is from");
    }

    private static DoubleSummaryStatistics points(ResultTable curve, String significant) {
        return curve.stream()
                .filter(row -> row.text(ModeratedFields.SIGNIFICANT).equals(significant))
                .mapToDouble(row -> row.number(ModeratedFields.NUMBER_VALUE))
                .summaryStatistics();
    }

    @Test
    void onlyAValueOutsideTheDataIsWarnedOf() {
        Synthetic data = study(80, 0.5).numbers("w", row -> 20 + row % 41);
        assertThat(run(data.input("m"), QUICK.with(ModeratorOptions.VALUES, List.of("20", "60")))
                        .warnings())
                .isEmpty();
        Result result = run(data.input("m"), QUICK.with(ModeratorOptions.VALUES, List.of("61", "30", "30.0")));
        assertThat(result.warnings()).singleElement().asString().contains("61", "'w'", "20 to 60", "extrapolated");
        assertThat(result.main().stream().map(row -> row.text(Fields.NOTE)))
                .containsExactly("", result.warnings().get(0));
    }

    @Test
    void codesOfGroupsGiveWhatTheirNamesGive() {
        Synthetic data = study(90, 0.5);
        Result names =
                run(data.text("w", row -> List.of("a", "b", "c").get(row % 3)).input("m"), BOTH);
        Result codes = run(
                data.numbers("w", row -> List.of(2, 10, 30).get(row % 3)).input("m"),
                BOTH.with(ModeratorOptions.CATEGORICAL, true));
        assertThat(codes.main().stream().map(row -> row.text(RegressionFields.MODERATOR_VALUE)))
                .containsExactly("2", "10", "30");
        assertThat(Cells.all(codes.main(), RegressionFields.MODERATOR_VALUE))
                .isEqualTo(Cells.all(names.main(), RegressionFields.MODERATOR_VALUE));
    }

    @Test
    void aRareGroupCostsNoOtherGroupItsInterval() {
        Result result = run(
                study(90, 0.5)
                        .text("w", row -> row < 3 ? "a" : row % 2 == 0 ? "b" : "c")
                        .input("m"),
                QUICK);
        assertThat(result.main().numbers(Fields.DRAWS)).containsExactly(Double.NaN, 199, 199);
        assertThat(result.main().row(0).text(Fields.NOTE)).contains("could not be fitted");
    }

    @Test
    void aBadMediatorGetsARowAndChangesNoOther() {
        Synthetic data = study(80, 0.5).numbers("flag", row -> row % 2);
        data.numbers("twin", row -> 2 * data.at("s", row));
        Result result = run(data.input("flag", "m", "twin"), QUICK);
        List<Map<String, Object>> rows = Cells.all(result.main());
        assertThat(rows)
                .hasSize(5)
                .startsWith(Cells.of(run(data.input("m"), QUICK).main(), 0));
        assertThat(result.main().row(3).text(Fields.NOTE)).contains("'flag' has only two values", "Mediation Analysis");
        assertThat(result.main().row(4).text(Fields.NOTE)).contains("'twin'", "fitted exactly");
    }

    @Test
    void aFindingThatRestsOnOneRowIsTold() {
        Synthetic data = study(60, 0).normal("y", row -> 0);
        data.numbers("m", row -> row == 7 ? 25 : 3 * data.at("s", row) + data.at("m", row));
        data.numbers("y", row -> row == 7 ? 40 : data.at("y", row));
        assertThat(run(data.input("m"), QUICK.with(DesignOptions.STANDARD_ERRORS, StandardErrors.CLASSICAL))
                        .warnings())
                .anyMatch(
                        warning -> warning.startsWith("The finding for 'm' at ") && warning.contains("rests on 1 row"));
    }

    /** Without the products, imputed values have no moderation, and the index would shrink by about their share. */
    @Test
    void imputingTheMediatorKeepsTheModeration() {
        Result result = imputed("m");
        assertThat(result.main().row(0).number(Fields.N)).isEqualTo(1500);
        assertClose(index(result).number(ModeratedFields.INDEX), completeIndex(), 0.1);
        assertThat(result.data().warnings()).noneMatch(warning -> warning.contains("too weak"));
    }

    /** Imputing without regard to the moderation would leave the index the 60% of the rows that have a value. */
    @Test
    void imputingTheModeratorKeepsAPartOfItAndSaysSo() {
        Result result = imputed("w");
        assertThat(index(result).number(ModeratedFields.INDEX) / completeIndex())
                .isBetween(0.7, 1.0);
        assertThat(result.data().warnings())
                .anyMatch(warning -> warning.contains("'w' has gaps") && warning.contains("too weak"));
    }

    /** Mediators are imputed apart, so the one without gaps has no imputed value in its models. */
    @Test
    void onlyModelsWithImputedValuesHaveExpandedIntervals() {
        Synthetic data = study(60, 0.5);
        data.numbers("gaps", row -> row % 5 == 0 ? Double.NaN : data.at("m", row));
        Result result = run(data.input("m", "gaps"), QUICK.with(ImputationOptions.IMPUTE, 5));
        assertThat(result.main().row(0).number(Fields.CI_LOWER))
                .isEqualTo(run(data.input("m"), QUICK).main().row(0).number(Fields.CI_LOWER));
        assertThat(Report.html(result))
                .contains("95% percentile intervals", "Those of models with imputed values were expanded");
    }

    private static double completeIndex() {
        return index(run(study(1500, 0.5).input("m"), QUICK)).number(ModeratedFields.INDEX);
    }

    private static Result imputed(String column) {
        Synthetic data = study(1500, 0.5);
        data.numbers(column, row -> row % 5 < 2 ? Double.NaN : data.at(column, row));
        return run(data.input("m"), QUICK.with(ImputationOptions.IMPUTE, 5));
    }

    @Test
    void alongAStraightLineTheDifferencesAreCorrectedAsTheIndexIs() {
        Synthetic data = study(80, 0.3).normal("other", row -> 0);
        Result result = run(data.input("m", "other"), QUICK.with(Options.ADJUSTMENT, Adjustment.HOLM));
        assertClose(index(result).number(Fields.Q_VALUE), 2 * index(result).number(Fields.P_VALUE), 1e-12);
        for (int row = 0; row < 3; row++) {
            assertClose(
                    result.tables().get(2).row(row).number(Fields.Q_VALUE),
                    index(result).number(Fields.Q_VALUE),
                    1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "moderator|\"\"|Choose the column on which",
                "moderator|s|allow the interaction",
                "moderator|m|cannot also be",
                "moderator|flat|'flat' is constant",
                "moderator|split|cannot be told from that of",
                "moderates|direct|Choose at least one",
                "moderator-value|1,5|Give one value at a time"
            })
    void refusesWithARemedy(String key, String value, String message) {
        Synthetic data = study(60, 0.5).numbers("flat", row -> 3).numbers("s", row -> row % 2);
        data.text("split", row -> row % 6 == 1 ? "only exposed" : "mixed");
        Option<?> option = ModeratorOptions.ALL.stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> run(data.input("m"), QUICK.withTyped(option, List.of(value))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
