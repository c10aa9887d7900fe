package org.abmediation.cli.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was assumed or passed over in reading. Each kind is said once, with its first case. */
public final class Remarks {
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Map<String, String> remedies = new LinkedHashMap<>();

    public void warn(String sentence) {
        warn(sentence, sentence);
    }

    void warn(String kind, String sentence) {
        warnings.putIfAbsent(kind, sentence);
    }

    /** Offers a remedy to follow any later message that holds the cue. The engine's messages know of no flags. */
    void offer(String cue, String remedy) {
        // A file of mediators can hold a different stray text in each of a million rows.
        if (remedies.size() < 100) {
            remedies.putIfAbsent(cue, remedy);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    public String withRemedy(String message) {
        return remedies.entrySet().stream()
                .filter(remedy -> message.contains(remedy.getKey()))
                .findFirst()
                .map(remedy -> message + " " + remedy.getValue())
                .orElse(message);
    }
}
