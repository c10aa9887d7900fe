package org.knime.core.node;

public final class KNIMEException extends Exception {
    private static final long serialVersionUID = 1L;

    public KNIMEException(String message, Throwable cause) {}
}
