package org.abmediation.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentTTest {
    /** R's 2 * pt(-abs(t), df), on both sides of where the power series ends. */
    @ParameterizedTest
    @CsvSource({
        "1e-09, 59.5, 0.99999999920546068",
        "0.7, 59.5, 0.48665532521504684",
        "-1.96, 59.5, 0.054684216947300746",
        "2.999, 59.5, 0.0039502468829305474",
        "3.001, 59.5, 0.003927826436135518",
        "12, 59.5, 1.5746142979796513e-17",
        "1e-09, 60, 0.99999999920543292",
        "0.7, 60, 0.48663266498551228",
        "-1.96, 60, 0.054644929736529249",
        "2.999, 60, 0.0039389026060851354",
        "3.001, 60, 0.0039165217388170649",
        "12, 60, 1.3786322641817704e-17",
        "1e-09, 996.25, 0.99999999920231564",
        "0.7, 996.25, 0.48409072670979603",
        "-1.96, 996.25, 0.050274229499940662",
        "2.999, 996.25, 0.0027759777308925646",
        "3.001, 996.25, 0.0027579741720411351",
        "12, 996.25, 4.3960985697378033e-31",
        "1e-09, 1e+07, 0.99999999920211546",
        "0.7, 1e+07, 0.48392732073018863",
        "-1.96, 1e+07, 0.049995818025314213",
        "2.999, 1e+07, 0.0027086797289798872",
    })
    void agreesWithR(double t, double df, double expected) {
        assertThat(StudentT.pValue(t, df)).isCloseTo(expected, withinPercentage(1e-10));
    }

    /** With even degrees of freedom, the law is a finite sum. */
    @Property(tries = 300, seed = "1")
    void agreesWithTheClosedForm(
            @ForAll @DoubleRange(max = 3.5) double t, @ForAll @IntRange(min = 1, max = 200) int halfDf) {
        double df = 2.0 * halfDf;
        double sum = 0;
        double term = 1;
        for (int k = 1; k <= halfDf; k++) {
            sum += term;
            term *= df / (df + t * t) * (k - 0.5) / k;
        }
        assertThat(StudentT.pValue(t, df)).isCloseTo(1 - t / Math.sqrt(df + t * t) * sum, withinPercentage(1e-8));
    }

    @Test
    void aStatisticThatIsMissingOrInfiniteEndsAtOnce() {
        assertThat(StudentT.pValue(Double.NaN, 100)).isNaN();
        assertThat(StudentT.pValue(1, Double.NaN)).isNaN();
        assertThat(StudentT.pValue(Double.NEGATIVE_INFINITY, 100)).isZero();
    }
}
