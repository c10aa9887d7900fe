package org.abmediation.cli.write;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a name as a formula, by an apostrophe in front that can be taken off again. */
public final class FormulaGuard {
    private static final Pattern RISKY = Pattern.compile("['\\h]*+[-=+@\t\r\n＝＋－＠]");

    private FormulaGuard() {}

    static String apply(String text) {
        boolean plain = text.isEmpty() || Character.isLetter(text.charAt(0));
        return !plain && RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String undo(String text) {
        return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
