package org.abmediation.data;

/**
 * A change of the exposure from s* to s. The other exposure terms stay at 0.
 *
 * @param term which of the exposure's terms changes
 * @param from s*
 * @param to s
 */
public record Contrast(String label, int term, double from, double to) {
    public double size() {
        return to - from;
    }
}
