package org.abmediation.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InnerProductsTest {
    /** Sums of whole numbers are exact in any order. A gap in an earlier column must leave nothing behind. */
    @Property(tries = 200, seed = "1")
    void agreeWithPlainSums(@ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int rows) {
        Random random = new Random(seed);
        double[] a = random.ints(rows, -99, 99).asDoubleStream().toArray();
        double[] b = random.ints(rows, -99, 99).asDoubleStream().toArray();
        double[] c = random.ints(rows, -99, 99).asDoubleStream().toArray();
        double[] gap = a.clone();
        gap[random.nextInt(rows)] = Double.NaN;
        InnerProducts products = new InnerProducts(rows);

        assertThat(products.of(gap, b)).isNaN();
        assertThat(products.of(a, b))
                .isEqualTo(
                        IntStream.range(0, rows).mapToDouble(i -> a[i] * b[i]).sum());
        assertThat(products.of(a, b, c))
                .isEqualTo(IntStream.range(0, rows)
                        .mapToDouble(i -> a[i] * b[i] * c[i])
                        .sum());
        assertThat(products.normOfProduct(a, b))
                .isEqualTo(Math.sqrt(IntStream.range(0, rows)
                        .mapToDouble(i -> Math.pow(a[i] * b[i], 2))
                        .sum()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-250, 1e250})
    void aNormOutlivesItsSquares(double unit) {
        assertThat(new InnerProducts(2).normOfProduct(new double[] {3, 4}, new double[] {unit, unit}))
                .isCloseTo(5 * unit, withinPercentage(1e-12));
    }
}
