package org.knime.core.webui.data;

public final class DataServiceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DataServiceException(String message) { }
}
