package org.abmediation.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.abmediation.benchmarks.Panels.Axis;
import org.abmediation.benchmarks.Panels.Line;
import org.abmediation.benchmarks.Panels.Panel;
import org.abmediation.benchmarks.Panels.Pen;
import org.abmediation.benchmarks.Panels.Point;
import org.abmediation.data.Words;

/** Draws the figures of the docs from the studies' CSV files, in Okabe and Ito's colours. */
final class StudyFigures {
    private static final String RED = "#d55e00";
    private static final Pen ADAPTIVE = new Pen("Adaptive test", RED, false);
    private static final Pen SUPPORTED = new Pen("supported", "#0072b2", false);
    private static final Pen MAXP = new Pen("MaxP", "#009e73", false);
    private static final Pen CLASSICAL = new Pen("PoC-B", "#cc79a7", false);
    private static final Pen LEVEL = new Pen("Level 0.05", "#999", false);
    private static final List<Drawn> SINGLE = List.of(
            new Drawn("poc-ab", new Pen("PoC-AB", RED, false)),
            new Drawn("js-ab", new Pen("JS-AB", "#e69f00", false)),
            new Drawn("maxp", MAXP),
            new Drawn("poc-b", CLASSICAL.withDashes()),
            new Drawn("sobel", new Pen("Sobel", "#0072b2", true)),
            new Drawn("js-b", new Pen("JS-B", "#56b4e9", true)),
            new Drawn("mt-comp", new Pen("MT-Comp", "#222", true)));

    private StudyFigures() {}

    private record Drawn(String method, Pen pen) {}

    static void run(PrintStream out) {
        List<Rate> linear = StudyFiles.readRates(MapStudy.LINEAR);
        List<Panel> map = new ArrayList<>();
        map.addAll(mapRow("PoC-AB", linear, "normal", 1, beside("poc-ab", "supported")));
        map.addAll(mapRow("JS-AB", linear, "normal", 1, beside("js-ab", "js-supported")));
        map.addAll(
                mapRow("Joint-AB", StudyFiles.readRates(MapStudy.JOINT), "normal", 1, beside("joint-ab", "supported")));
        map.addAll(mapRow("GLM-NIE", StudyFiles.readRates(MapStudy.GLM), "normal", 1, beside("glm-nie", "supported")));
        map.addAll(mapRow(
                "GLM-NIE, yes/no",
                StudyFiles.readRates(MapStudy.GLM),
                "yes/no outcome",
                1,
                beside("glm-nie", "supported")));
        map.addAll(mapRow(
                "Tuned PoC-AB",
                StudyFiles.readRates(TunedStudy.RATES),
                "normal",
                1,
                beside("tuned", "tuned-supported")));
        writeMap("map", "False positives where one path is 0", List.of(ADAPTIVE, SUPPORTED), map);

        List<Drawn> cautious =
                List.of(new Drawn("maxp", MAXP), new Drawn("poc-b", CLASSICAL), new Drawn("supported", SUPPORTED));
        List<Panel> errors = new ArrayList<>();
        Stream.of("Normal", "Skewed", "Heteroscedastic")
                .forEach(name -> errors.addAll(mapRow(name, linear, name.toLowerCase(Locale.ROOT), 0.25, cautious)));
        writeMap(
                "map-errors",
                "The cautious tests with other errors",
                cautious.stream().map(Drawn::pen).toList(),
                errors);

        quantiles();
        power();
        out.println("\nWrote the figures.");
    }

    private static List<Drawn> beside(String adaptive, String supported) {
        return List.of(new Drawn(adaptive, ADAPTIVE), new Drawn(supported, SUPPORTED));
    }

    private static void writeMap(String name, String title, List<Pen> pens, List<Panel> panels) {
        List<Pen> legend = new ArrayList<>(pens);
        legend.addAll(List.of(LEVEL, new Pen("Solid: β = 0", "#222", false), new Pen("Dashed: α = 0", "#222", true)));
        StudyFiles.writeSvg(name, Panels.svg(title, legend, MapStudy.SIZES.size(), panels));
    }

    private static List<Panel> mapRow(String title, List<Rate> rates, String setting, double top, List<Drawn> methods) {
        return MapStudy.SIZES.stream()
                .map(n -> {
                    List<Line> lines =
                            new ArrayList<>(List.of(new Line(LEVEL, List.of(new Point(0, 0.05), new Point(12, 0.05)))));
                    for (Drawn drawn : methods) {
                        List<Rate> own = pick(rates, setting, n, drawn.method());
                        lines.add(line(
                                drawn.pen(),
                                own.stream().filter(rate -> rate.beta() == 0).toList(),
                                Rate::tAlpha));
                        lines.add(line(
                                drawn.pen().withDashes(),
                                own.stream().filter(rate -> rate.alpha() == 0).toList(),
                                Rate::tBeta));
                    }
                    return new Panel(
                            title + ", n = " + Words.count(n),
                            Axis.of("Mean t of the other path", 0, 3, 6, 9, 12),
                            fifths("False-positive rate", top),
                            lines);
                })
                .toList();
    }

    private static void quantiles() {
        Map<String, List<List<String>>> cases = StudyFiles.readCsv(PaperStudy.QUANTILES).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(0) + ", n = " + row.get(2), LinkedHashMap::new, Collectors.toList()));
        List<Panel> panels = new ArrayList<>();
        cases.forEach((title, rows) -> {
            List<Line> lines = new ArrayList<>(List.of(new Line(LEVEL, List.of(new Point(0, 0), new Point(1, 1)))));
            SINGLE.forEach(drawn -> lines.add(new Line(
                    drawn.pen(),
                    rows.stream()
                            .filter(row -> row.get(1).equals(drawn.method()))
                            .map(row -> new Point(Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4))))
                            .toList())));
            panels.add(new Panel(title, fifths("Uniform quantile", 1), fifths("p-value", 1), lines));
        });
        StudyFiles.writeSvg(
                "paper-qq",
                Panels.svg(
                        "p-values under the paper's nulls: above the diagonal is conservative",
                        SINGLE.stream().map(Drawn::pen).toList(),
                        3,
                        panels));
    }

    private static void power() {
        List<Rate> single = StudyFiles.readRates(PaperStudy.RATES);
        List<Drawn> joint = List.of(
                new Drawn("joint-ab", ADAPTIVE),
                new Drawn("poc-b", CLASSICAL.withDashes()),
                new Drawn("pt-n", new Pen("PT-N", "#0072b2", true)),
                new Drawn("pt-np", new Pen("PT-NP", "#777", false)));
        List<Drawn> glm = List.of(
                new Drawn("glm-nie", ADAPTIVE), new Drawn("poc-b", CLASSICAL.withDashes()), new Drawn("maxp", MAXP));
        List<Panel> panels = new ArrayList<>();
        panels.add(power("Equal paths", single, "equal paths", 200, SINGLE, Axis.of("α = β", 0, 0.1, 0.2, 0.3)));
        panels.add(power("Equal paths", single, "equal paths", 500, SINGLE, Axis.of("α = β", 0, 0.06, 0.12, 0.18)));
        Axis ratio = new Axis("α / β at a fixed product", true, List.of(0.125, 0.5, 1.0, 2.0, 8.0));
        Stream.of(200, 500).forEach(n -> panels.add(power("Fixed product", single, "fixed product", n, SINGLE, ratio)));
        Stream.of(200, 500)
                .forEach(n -> panels.add(power(
                        "20 mediators", StudyFiles.readRates(JointStudy.RATES), "fixed product", n, joint, ratio)));
        List<Rate> nonlinear = StudyFiles.readRates(NonlinearStudy.RATES).stream()
                .filter(rate -> rate.alpha() * rate.beta() != 0)
                .toList();
        panels.add(power("GLM, yes/no", nonlinear, "binomial outcome", 500, glm, ratio));
        panels.add(power("GLM, continuous", nonlinear, "gaussian outcome", 500, glm, ratio));
        List<Pen> legend = new ArrayList<>(SINGLE.stream().map(Drawn::pen).toList());
        legend.set(0, new Pen("PoC-AB, Joint-AB, GLM-NIE", RED, false));
        legend.set(4, new Pen("Sobel, PT-N", "#0072b2", true));
        legend.add(joint.get(3).pen());
        StudyFiles.writeSvg("paper-power", Panels.svg("Power in the paper's designs", legend, 4, panels));
    }

    private static Panel power(String title, List<Rate> rates, String setting, int n, List<Drawn> methods, Axis x) {
        ToDoubleFunction<Rate> position = x.logarithmic() ? rate -> rate.alpha() / rate.beta() : Rate::alpha;
        return new Panel(
                title + ", n = " + n,
                x,
                fifths("Rejection rate", 1),
                methods.stream()
                        .map(drawn -> line(drawn.pen(), pick(rates, setting, n, drawn.method()), position))
                        .toList());
    }

    private static List<Rate> pick(List<Rate> rates, String setting, int n, String method) {
        return rates.stream()
                .filter(rate -> rate.setting().equals(setting)
                        && rate.n() == n
                        && rate.method().equals(method))
                .toList();
    }

    private static Line line(Pen pen, List<Rate> rates, ToDoubleFunction<Rate> x) {
        return new Line(
                pen,
                rates.stream()
                        .map(rate -> new Point(x.applyAsDouble(rate), rate.rate()))
                        .toList());
    }

    private static Axis fifths(String title, double top) {
        return Axis.of(
                title, IntStream.rangeClosed(0, 5).mapToDouble(k -> top * k / 5).toArray());
    }
}
