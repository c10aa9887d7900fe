package org.abmediation.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.abmediation.data.InputException;
import org.abmediation.data.Words;

/** Every {@code count}-th mediator, from the {@code number}-th on. Unlike a block, this needs no count of the mediators. */
record Chunk(int number, int count) {
    static final String COLUMN = "chunk";
    static final Chunk WHOLE = new Chunk(1, 1);
    private static final Pattern FORM = Pattern.compile("(\\d{1,7})(?:/| of )(\\d{1,7})");

    static Chunk parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Chunk chunk = new Chunk(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (chunk.number() >= 1 && chunk.number() <= chunk.count()) {
                return chunk;
            }
        }
        throw new InputException(
                "A chunk must be K/N with K from 1 to N, such as 3/10, not " + Words.quote(text) + ".");
    }

    /** Not "3/10", which a spreadsheet takes for a date. */
    String label() {
        return number + " of " + count;
    }

    /** Whether it holds the mediator at this position, counted from 0. */
    boolean holds(int position) {
        return position % count == number - 1;
    }

    /** Where its {@code index}-th mediator stands among all. */
    long position(int index) {
        return (long) index * count + number - 1;
    }

    void requireAtLeastOneEach(int mediators) {
        if (mediators < count) {
            throw new InputException(Words.count(mediators, "mediator") + " cannot fill " + Words.count(count, "chunk")
                    + ". Use fewer chunks.");
        }
    }
}
