package org.knime.core.webui.data;

public final class RpcDataService {
    private RpcDataService() { }

    public static native <S> RpcDataServiceBuilder builder(S handler);

    public static final class RpcDataServiceBuilder {
        private RpcDataServiceBuilder() { }

        public native RpcDataService build();
    }
}
