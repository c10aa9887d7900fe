package org.knime.core.util.valueformat;

import org.knime.core.node.InvalidSettingsException;

public final class NumberFormatter {
    private NumberFormatter() {}

    public static native Builder builder();

    public static class Builder {
        private Builder() {}

        public native Builder setMaximumDecimals(int decimals);

        public native NumberFormatter build() throws InvalidSettingsException;
    }
}
