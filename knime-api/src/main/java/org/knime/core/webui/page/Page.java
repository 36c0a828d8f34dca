package org.knime.core.webui.page;

import java.nio.charset.Charset;
import java.util.function.Supplier;

public class Page {
    private Page() { }

    public static native RequireFromFileOrString create();

    public interface StringSupplier extends Supplier<String> { }

    public interface RequireFromFileOrString {
        RequireRelativePath fromString(StringSupplier content, Charset charset);
    }

    public interface RequireRelativePath {
        Page relativePath(String path);
    }
}
