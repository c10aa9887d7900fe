package org.abmediation.report;

import java.util.List;
import org.abmediation.result.Result;

/** The report of an analysis that has no plots or sentences of its own. */
record TablesStory(Result result) implements Story {
    @Override
    public String headline() {
        return "The tables below hold the results.";
    }

    @Override
    public List<String> finding() {
        return List.of();
    }

    @Override
    public List<String> cautions() {
        return List.of();
    }

    @Override
    public List<Figure> figures() {
        return List.of(Figure.empty("Results", "This analysis has no plot."));
    }

    @Override
    public List<Excerpt> tables() {
        return result.tables().stream().map(Excerpt::head).toList();
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.causal(result);
    }

    @Override
    public Methods methods() {
        return new Methods(result).software();
    }
}
