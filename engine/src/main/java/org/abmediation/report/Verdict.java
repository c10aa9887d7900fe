package org.abmediation.report;

import java.util.List;
import org.abmediation.result.Evidence;
import org.abmediation.result.Fields;
import org.abmediation.result.ResultTable;
import org.abmediation.result.ResultTable.Row;

/** What a test says of one row, from the firmest finding down. */
enum Verdict {
    SUPPORTED(Evidence.SUPPORTED.text(), new Mark(Mark.Shape.CIRCLE, Colour.BLUE, true)),
    LEAD(Evidence.ADAPTIVE_ONLY.text(), new Mark(Mark.Shape.TRIANGLE, Colour.ORANGE, true)),
    NOT_DETECTED(Evidence.NOT_DETECTED.text(), new Mark(Mark.Shape.SMALL_CIRCLE, Colour.GREY, false)),
    NO_RESULT("no result", new Mark(Mark.Shape.CROSS, Colour.MUTED, false));

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // A mark is a record of constants.
    private final Mark mark;

    Verdict(String text, Mark mark) {
        this.text = text;
        this.mark = mark;
    }

    /** The verdict that a cell of the evidence column names. */
    static Verdict named(String evidence) {
        for (Verdict verdict : values()) {
            if (verdict.text.equals(evidence)) {
                return verdict;
            }
        }
        return NO_RESULT;
    }

    /** A classical test has no evidence column: it keeps its level, so its q-value decides alone. */
    static Verdict of(ResultTable table, Row row, double level) {
        if (table.has(Fields.EVIDENCE)) {
            return named(row.text(Fields.EVIDENCE));
        }
        double qValue = row.number(Fields.Q_VALUE);
        if (Double.isNaN(qValue)) {
            return NO_RESULT;
        }
        return qValue <= level ? SUPPORTED : NOT_DETECTED;
    }

    String text() {
        return text;
    }

    Mark mark() {
        return mark;
    }

    boolean rejects() {
        return this == SUPPORTED || this == LEAD;
    }

    /** The symbol for a line of HTML. */
    String icon() {
        return Markup.wrap(
                        "svg class=\"icon\" aria-hidden=\"true\" viewBox=\"0 0 14 14\"",
                        mark.svg(List.of(new Point(7, 7))))
                .strip();
    }
}
