package org.knime.core.webui.data;

import java.util.function.Supplier;

public final class InitialDataService<D> {
    private InitialDataService() { }

    public static native <D> InitialDataServiceBuilder<D> builder(Supplier<D> data);

    public static final class InitialDataServiceBuilder<D> {
        private InitialDataServiceBuilder() { }

        public native InitialDataService<D> build();
    }
}
