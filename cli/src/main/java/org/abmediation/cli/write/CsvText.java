package org.abmediation.cli.write;

/** Lines of CSV in the making. Unlike a library's writer, it need not search a million numbers for quotation marks. */
final class CsvText {
    private final StringBuilder text = new StringBuilder();
    private final char separator;
    private boolean lineBegun;

    CsvText(char separator) {
        this.separator = separator;
    }

    /** Adds a cell that holds neither a separator nor a quotation mark nor a line break. */
    void addPlain(String cell) {
        if (lineBegun) {
            text.append(separator);
        }
        text.append(cell);
        lineBegun = true;
    }

    void add(String cell) {
        addPlain(needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    /** A spreadsheet in another locale cuts at a semicolon or a tab too, and some readers skip a line that starts with #. */
    private boolean needsQuotes(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (c == separator || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t') {
                return true;
            }
        }
        return !lineBegun && cell.startsWith("#");
    }

    void endLine() {
        text.append('\n');
        lineBegun = false;
    }

    /** One whole line. */
    static String line(Iterable<String> cells, char separator) {
        CsvText line = new CsvText(separator);
        cells.forEach(line::add);
        line.endLine();
        return line.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
