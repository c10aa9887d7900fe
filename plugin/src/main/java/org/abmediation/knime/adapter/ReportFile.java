package org.abmediation.knime.adapter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.abmediation.data.InputException;
import org.abmediation.data.Words;

/** Where the user wants a copy of the report. */
record ReportFile(Path path) {
    /** The file that was typed, if any. A relative name starts in the home folder, where people can find it. */
    static Optional<ReportFile> of(String typed, boolean replace) {
        // Windows copies a path with quotes around it.
        String name = typed.strip().replaceAll("^\"|\"$", "").replaceFirst("^~[/\\\\]", "");
        if (name.isEmpty()) {
            return Optional.empty();
        }
        String lower = name.toLowerCase(Locale.ROOT);
        if (!(lower.endsWith(".html") || lower.endsWith(".htm")) || name.contains("://")) {
            throw new InputException("The report's file " + Words.quote(typed)
                    + " must be a file on this computer whose name ends in .html.");
        }
        Path path;
        try {
            path = Path.of(System.getProperty("user.home")).resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "The report's file " + Words.quote(typed) + " is no valid file name. Choose another.", e);
        }
        Path folder = path.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + Words.quote(folder.toString())
                    + " for the report. Create it, or choose another.");
        }
        if (Files.isDirectory(path) || (Files.exists(path) && !replace)) {
            throw new InputException(Words.quote(path.toString())
                    + " exists. Choose another name for the report, or tick 'Replace an existing file'.");
        }
        return Optional.of(new ReportFile(path));
    }

    /** Writes the whole file or none. A failure is only a warning, because the results are worth keeping. */
    Optional<String> write(String html) {
        Path partial = path.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try {
                Files.writeString(partial, html);
                Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("The report could not be saved as " + Words.quote(path.toString()) + " ("
                    + e.getMessage() + "). It is on the last output port.");
        }
    }
}
