package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.abmediation.data.Roles;
import org.abmediation.option.Settings;
import org.abmediation.result.Evidence;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.Result;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;
import org.abmediation.result.TableSpec;

/** Results whose figures a test chooses, for cases that real data gives only by luck. */
final class MadeUp {
    static final int DRAWS = 10_000;

    private MadeUp() {}

    /** PoC-AB with rows that are all supported, until the editor changes them. */
    static Result adaptive(int rows, Consumer<Row> editor) {
        ResultTable table = new ResultTable(new TableSpec("results", "Results", Fields.ADAPTIVE));
        for (int i = 0; i < rows; i++) {
            editor.accept(table.addRow()
                    .set(Fields.MEDIATOR, "m" + i)
                    .set(Fields.CONTRAST, "per unit")
                    .set(Fields.N, 200)
                    .set(Fields.ALPHA, 0.5)
                    .set(Fields.SE_ALPHA, 0.1)
                    .set(Fields.P_ALPHA, 1e-6)
                    .set(Fields.BETA, 0.4)
                    .set(Fields.SE_BETA, 0.1)
                    .set(Fields.P_BETA, 1e-4)
                    .set(Fields.INDIRECT, 0.2)
                    .set(Fields.DIRECT, 0.6)
                    .set(Fields.TOTAL, 0.8)
                    .set(Fields.PROPORTION, 0.25)
                    .set(Fields.CI_LOWER, 0.1)
                    .set(Fields.CI_UPPER, 0.35)
                    .set(Fields.P_VALUE, 0.001)
                    .set(Fields.Q_VALUE, 0.001)
                    .set(Fields.P_MAXP, 1e-4)
                    .set(Fields.P_CLASSICAL, 0.002)
                    .set(Fields.LOCAL_SHARE, 0.3)
                    .set(Fields.DRAWS, DRAWS)
                    .set(Fields.EVIDENCE, Evidence.SUPPORTED.text()));
        }
        Roles roles = new Roles("dose", List.of(), "response", List.of("age"));
        return new Result(
                "poc-ab",
                Settings.defaults(),
                new Result.Sample(roles, 200, 200, List.of()),
                List.of(table),
                List.of(),
                List.of());
    }

    /** A large study: noise, with a finding and a lead in every 997 rows. */
    static Result omics(int rows) {
        Random random = new Random(1);
        return adaptive(rows, row -> {
            int place = row.index() % 997;
            double pValue = Math.max(2.0 / (DRAWS + 1), random.nextDouble() * (place < 995 ? 1 : 1e-3));
            double indirect = random.nextGaussian() * 0.01 * (1 - Math.log10(pValue));
            Evidence evidence = place == 995 ? Evidence.ADAPTIVE_ONLY : Evidence.SUPPORTED;
            row.set(Fields.MEDIATOR, "cg" + (10_000_000 + row.index()))
                    .set(Fields.INDIRECT, indirect)
                    .set(Fields.CI_LOWER, indirect - 0.02)
                    .set(Fields.CI_UPPER, indirect + 0.02)
                    .set(Fields.P_VALUE, pValue)
                    .set(Fields.EVIDENCE, (place < 995 ? Evidence.NOT_DETECTED : evidence).text());
        });
    }

    /** The same result with every number replaced. */
    static Result filled(Result result, double value) {
        List<ResultTable> tables = new ArrayList<>();
        for (ResultTable table : result.tables()) {
            ResultTable copy = new ResultTable(table.spec());
            table.stream().forEach(row -> {
                Row target = copy.addRow();
                for (Field field : table.spec().fields()) {
                    if (field.kind() == Field.Kind.TEXT) {
                        target.set(field, row.text(field));
                    } else {
                        target.set(field, value);
                    }
                }
            });
            tables.add(copy);
        }
        return withTables(result, tables);
    }

    /** The same result without any row. */
    static Result emptied(Result result) {
        return withTables(
                result,
                result.tables().stream()
                        .map(table -> new ResultTable(table.spec()))
                        .toList());
    }

    private static Result withTables(Result result, List<ResultTable> tables) {
        return new Result(
                result.analysis(), result.settings(), result.sample(), tables, result.findings(), result.warnings());
    }
}
