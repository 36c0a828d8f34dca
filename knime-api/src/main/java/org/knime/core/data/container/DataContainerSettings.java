package org.knime.core.data.container;

public final class DataContainerSettings {
    public interface Builder {
        Builder withInitializedDomain(boolean initialized);

        Builder withCheckDuplicateRowKeys(boolean check);

        DataContainerSettings build();
    }

    private DataContainerSettings() { }

    public static native Builder builder();
}
