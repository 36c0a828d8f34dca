package org.example.repdens.core.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.example.repdens.core.view.chart.Style;

/** The three interactive pages, without their data. */
public enum PageKind {
    FAMILY("family", "group-search", "modes", "covariates", "training-groups"),
    FIT("fit", "group-search", "groups", "group-table", "group-view", "comparison", "picture"),
    EVALUATION("evaluation");

    private static final List<String> COMMON_SCRIPTS = List.of("host", "elements", "numbers", "plot", "chart");

    private final String stem;
    private final List<String> scripts;

    PageKind(String stem, String... scripts) {
        this.stem = stem;
        this.scripts = List.of(scripts);
    }

    /** The static page, which asks KNIME for its {@link Page#data()} as {@code initialData}. */
    public String html() {
        return html("");
    }

    String html(String data) {
        String script = scriptFiles().stream().map(PageKind::resource).collect(Collectors.joining("\n"));
        return resource("page.html").formatted(Style.css() + resource("page.css"), resource(stem + ".html"), data,
            script);
    }

    List<String> scriptFiles() {
        return Stream.of(COMMON_SCRIPTS, scripts, List.of(stem + "-page")).flatMap(List::stream)
            .map(name -> name + ".js").toList();
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(PageKind.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
