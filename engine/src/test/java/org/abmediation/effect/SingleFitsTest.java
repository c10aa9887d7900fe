package org.abmediation.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.abmediation.data.Contrast;
import org.abmediation.data.Response;
import org.abmediation.data.Study;
import org.abmediation.data.Term;
import org.abmediation.model.Estimate;
import org.abmediation.model.StandardError;
import org.abmediation.run.Monitor;
import org.abmediation.run.Workers;
import org.abmediation.testing.Cells;
import org.abmediation.testing.Synthetic;
import org.junit.jupiter.api.Test;

/** The fast fits give what the general ones give, or decline. */
class SingleFitsTest {
    private static final List<Contrast> CONTRASTS =
            List.of(new Contrast("b vs a", 0, 0, 1), new Contrast("c vs a", 1, 0, 2));

    @Property(tries = 100, seed = "1")
    void agreeWithTheGeneralFits(
            @ForAll long seed,
            @ForAll @IntRange(min = 20, max = 70) int fewestRows,
            @ForAll @IntRange(min = 1, max = 4) int inThirdGroup,
            @ForAll @IntRange(min = -30, max = 30) int digits,
            @ForAll @IntRange(max = 10) int furtherCovariates) {
        Synthetic data = study(fewestRows + 2 * furtherCovariates, seed, inThirdGroup)
                .normal("plain", row -> 0)
                .normal("dates", row -> 1e6)
                .normal("code first", row -> row == 0 ? -999 : 0)
                .normal("code", row -> row == 11 ? -999 : 0)
                .normal("gaps", row -> row % 7 == 6 ? Double.NaN : 0);
        data.numbers("other unit", row -> Math.pow(10, digits) * data.at("plain", row));
        LinearStudy shared = shared(data, furtherCovariates);
        List<String> names = List.of("plain", "dates", "code first", "code", "gaps", "other unit");
        List<Optional<SingleFit>> fits = fits(shared, data, names);
        for (int j = 0; j < names.size(); j++) {
            SingleFit found = fits.get(j).orElseThrow();
            MediationFit fit = new MediationFit(shared, List.of(data.values(names.get(j))), false);
            assertThat(found.rows()).isEqualTo(fit.rows());
            for (int c = 0; c < CONTRASTS.size(); c++) {
                LinearEffects expected = LinearEffects.of(fit, CONTRASTS.get(c));
                SingleFit.OfContrast own = found.contrasts().get(c);
                assertSame(own.alpha(), fit, expected.alphas().get(0));
                assertSame(found.beta(), fit, expected.betas().get(0));
                assertThat(own.effects().indirect()).isCloseTo(expected.of(0).indirect(), within(1e-10));
                assertThat(own.effects().direct()).isCloseTo(expected.of(0).direct(), within(1e-10));
            }
        }
    }

    @Test
    void declineWhatHasNoPlainEstimate() {
        Synthetic data = study(40, 1, 3);
        data.numbers("constant", row -> 0.1)
                .numbers("collinear", row -> 3 * data.at("x", row) + 1)
                .numbers("the outcome", row -> data.at("y", row) / 7)
                .normal("few", row -> row < 5 ? 0 : Double.NaN)
                .normal("lacks a group", row -> row < 4 ? Double.NaN : 0)
                .numbers("empty", row -> Double.NaN)
                .numbers("huge", row -> 1e200 * Math.sin(row));
        List<String> names = List.of("constant", "collinear", "the outcome", "few", "lacks a group", "empty", "huge");
        assertThat(fits(shared(data, 0), data, names)).hasSameSizeAs(names).containsOnly(Optional.empty());
    }

    private static Synthetic study(int rows, long seed, int inThirdGroup) {
        return new Synthetic(rows, seed)
                .numbers("c", row -> row > 0 && row <= inThirdGroup ? 1 : 0)
                .numbers("b", row -> row > inThirdGroup && row % 2 == 0 ? 1 : 0)
                .normal("x", row -> 50)
                .normal("y", row -> 0);
    }

    private static LinearStudy shared(Synthetic data, int furtherCovariates) {
        List<Term> covariates = new ArrayList<>(List.of(new Term("x", null, data.values("x"))));
        for (int k = 0; k < furtherCovariates; k++) {
            covariates.add(
                    new Term("x" + k, null, data.normal("x" + k, row -> 0).values("x" + k)));
        }
        return new LinearStudy(new Study(
                covariates,
                Stream.of("b", "c")
                        .map(level -> new Term("s", level, data.values(level)))
                        .toList(),
                CONTRASTS,
                new Response("y", data.values("y"))));
    }

    private static List<Optional<SingleFit>> fits(LinearStudy shared, Synthetic data, List<String> names) {
        return new SingleFits(shared, true)
                .map(
                        names.stream()
                                .map(name -> new Response(name, data.values(name)))
                                .toList(),
                        new Workers(1, Monitor.SILENT),
                        (j, fit) -> fit);
    }

    private static void assertSame(SingleFit.Slope found, MediationFit fit, Path path) {
        Estimate expected = path.estimate();
        assertThat(found.classical().value()).isCloseTo(expected.value(), within(1e-10 * expected.se()));
        Cells.assertClose(found.classical().se(), expected.se(), 1e-10);
        assertThat(found.classical().df()).isEqualTo(expected.df());
        StandardError robust = new RobustPaths(fit.shared()).standardError(fit, path);
        Cells.assertClose(found.robustError().value(), robust.value(), 1e-8);
        Cells.assertClose(found.robustError().df(), robust.df(), 1e-8);
        assertThat(found.robustError().caveat()).isEqualTo(robust.caveat());
    }
}
