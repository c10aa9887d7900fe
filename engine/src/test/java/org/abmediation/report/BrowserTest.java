package org.abmediation.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reports of the gallery, as a real browser lays it out. */
class BrowserTest {
    private static final String MISSING = "No Chromium is on the PATH, and ABMED_BROWSER is not set.";
    private static final String FAULTY = "faulty";
    private static final Map<String, JsonNode> SEEN = new LinkedHashMap<>();

    @BeforeAll
    static void look(@TempDir Path folder) throws IOException, InterruptedException {
        if (Browser.program().isEmpty()) {
            assertThat(Boolean.parseBoolean(System.getenv("CI")))
                    .withFailMessage(MISSING)
                    .isFalse();
            System.err.println("Skipping the browser tests. " + MISSING);
            return;
        }
        Map<String, String> pages = new LinkedHashMap<>();
        reports().forEach(name -> pages.put(name, Report.html(Gallery.RESULTS.get(name))));
        pages.put(FAULTY, """
                <figure><svg width="100" height="50"><text x="5" y="20">one</text><text x="9" y="22">two</text>
                <text x="90" y="45">three</text></svg></figure>""" + Gallery.TAG.replace("alert(1)", "0"));
        Iterator<JsonNode> seen =
                Browser.inspect(List.copyOf(pages.values()), folder).iterator();
        pages.keySet().forEach(name -> SEEN.put(name, seen.next()));
    }

    /** Before each test, since Maven does not count the tests of a class that is skipped as a whole. */
    @BeforeEach
    void needsABrowser() {
        Assumptions.assumeFalse(SEEN.isEmpty(), MISSING);
    }

    /** Plain names are the easy case of each awkward report. */
    static List<String> reports() {
        return Gallery.RESULTS.keySet().stream()
                .filter(name -> !name.endsWith("-plain"))
                .toList();
    }

    @Test
    void theProbeSeesFaultsWhereThereAreSome() {
        assertThat(texts(FAULTY, "faults")).contains("overlap: two | one", "cut off: three");
        assertThat(texts(FAULTY, "tags")).contains("img");
    }

    @Test
    void aColumnNamedLikeATagStaysText() {
        assertThat(texts("poc-ab-awkward", "cells")).contains(Gallery.TAG, Gallery.CLOSING);
        assertThat(texts("poc-ab-awkward", "plotTexts")).contains(Gallery.TAG);
        assertThat(texts("poc-ab-one", "headlines")).singleElement().asString().contains(Gallery.TAG);
    }

    @ParameterizedTest
    @MethodSource("reports")
    void noNameBecomesAnElement(String report) {
        assertThat(texts(report, "tags")).contains("svg", "table").doesNotContain("img", "script", "i");
    }

    @ParameterizedTest
    @MethodSource("reports")
    void noTextOverlapsOrIsCutOff(String report) {
        assertThat(texts(report, "plotTexts")).isNotEmpty();
        assertThat(texts(report, "faults")).isEmpty();
    }

    private static List<String> texts(String report, String kind) {
        return SEEN.get(report).get(kind).valueStream().map(JsonNode::asText).toList();
    }
}
