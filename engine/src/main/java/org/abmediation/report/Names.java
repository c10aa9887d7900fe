package org.abmediation.report;

import java.util.ArrayList;
import java.util.List;
import org.abmediation.data.Roles;
import org.abmediation.data.Words;
import org.abmediation.result.Result;

/** The user's columns as sentences name them. */
final class Names {
    /** The contrast of a numeric exposure for which no levels were chosen. */
    private static final String PER_UNIT = "per unit";

    private Names() {}

    static Roles roles(Result result) {
        Result.Sample sample = result.sample();
        return sample == null ? new Roles("exposure", List.of(), "outcome", List.of()) : sample.roles();
    }

    static String exposure(Result result) {
        return Words.quote(roles(result).exposure());
    }

    static String outcome(Result result) {
        return Words.quote(roles(result).outcome());
    }

    /** "one unit more of 'bmi'", or "'diet' at vegan vs mixed". */
    static String change(Result result, String contrast) {
        return contrast.isEmpty() || PER_UNIT.equals(contrast)
                ? "one unit more of " + exposure(result)
                : exposure(result) + " at " + contrast;
    }

    /** "a, b and c". */
    static String joined(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The first names of so many, quoted, and how many more there are. */
    static String listed(List<String> first, long total) {
        List<String> items = new ArrayList<>(first.stream().map(Words::quote).toList());
        if (total > first.size()) {
            items.add(Words.count(total - first.size()) + " more");
        }
        return joined(items);
    }

    /** Up to a dozen names. */
    static String listed(List<String> names) {
        return listed(names.subList(0, Math.min(12, names.size())), names.size());
    }
}
