package org.abmediation.report;

import static org.abmediation.report.Markup.element;
import static org.abmediation.report.Markup.wrap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.abmediation.data.Words;
import org.abmediation.option.Settings;
import org.abmediation.result.Field;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable.Row;

/** An excerpt as an HTML table, with what a reader needs to know of its rows and columns. */
record HtmlTable(Excerpt excerpt, Settings settings) {
    String html() {
        if (excerpt.fields().isEmpty()) {
            return element("h3", excerpt.title()) + element("p class=\"aside\"", "This table is empty.");
        }
        String head = columns().stream()
                .map(field -> element("th scope=\"col\" class=\"" + style(field) + "\"", field.label()))
                .collect(Collectors.joining());
        String body = excerpt.rows().stream().map(this::row).collect(Collectors.joining());
        String glossary = columns().stream()
                .map(field -> element("dt", field.label()) + element("dd", field.help()))
                .collect(Collectors.joining());
        return element("h3", excerpt.title())
                + wrap("div class=\"scroll\"", wrap("table", wrap("thead", wrap("tr", head)) + wrap("tbody", body)))
                + Markup.elements("p class=\"aside\"", footnotes())
                + wrap("details", element("summary", "What the columns mean") + wrap("dl", glossary));
    }

    /** A note is a sentence, so it gets a line of its own below its row. */
    private List<Field> columns() {
        return excerpt.fields().stream().filter(field -> !isNote(field)).toList();
    }

    private static boolean isNote(Field field) {
        return field.key().equals(Fields.NOTE.key());
    }

    private String row(Row row) {
        String cells = columns().stream().map(field -> cell(row, field)).collect(Collectors.joining());
        String note = excerpt.fields().stream().anyMatch(HtmlTable::isNote) ? row.text(Fields.NOTE) : "";
        return wrap("tr", cells)
                + (note.isEmpty()
                        ? ""
                        : wrap(
                                "tr class=\"note\"",
                                element("td colspan=\"" + Math.max(1, columns().size()) + "\"", note)));
    }

    private String cell(Row row, Field field) {
        String text = Cells.text(excerpt.table(), row, field, settings);
        if (field.key().equals(Fields.EVIDENCE.key())) {
            Verdict verdict = Verdict.named(text);
            return wrap("td class=\"verdict\"", verdict.icon() + verdict.text());
        }
        return element("td class=\"" + style(field) + "\"", text);
    }

    private static String style(Field field) {
        return field.kind() == Field.Kind.TEXT ? "text" : "number";
    }

    private List<String> footnotes() {
        List<String> notes = new ArrayList<>();
        if (excerpt.rows().size() < excerpt.table().rows()) {
            notes.add("Shown are " + Words.count(excerpt.rows().size()) + " of "
                    + Words.count(excerpt.table().rows(), "row") + ": " + excerpt.choice()
                    + ". The result table holds them all.");
        }
        boolean floor = columns().stream()
                .filter(field -> field.kind() == Field.Kind.P_VALUE)
                .flatMap(field -> excerpt.rows().stream().map(row -> Cells.text(excerpt.table(), row, field, settings)))
                .anyMatch(text -> text.startsWith("≤"));
        if (floor) {
            notes.add("≤ marks the bootstrap's floor, 2 / (draws + 1): no draw was as extreme as the data. "
                    + "More draws could give a smaller p-value.");
        }
        boolean noShare = columns().contains(Fields.PROPORTION)
                && excerpt.rows().stream()
                        .mapToDouble(row -> row.number(Fields.PROPORTION))
                        .anyMatch(proportion -> proportion < 0 || proportion > 1);
        if (noShare) {
            notes.add("A proportion mediated below 0 or above 1 is no error: the indirect effect and the remaining "
                    + "paths have opposite signs. It cannot then be read as a share, and is unstable where the "
                    + "total effect is near 0.");
        }
        return notes;
    }
}
