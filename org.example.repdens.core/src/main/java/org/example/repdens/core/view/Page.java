package org.example.repdens.core.view;

import java.util.List;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FittedDensities;

/** An interactive page with its data. It uses no network. Immutable. */
public final class Page {
    /** The page of fitted densities holds the first so many groups, and says so if there are more. */
    public static final int MAX_GROUPS = 100_000;

    private final PageKind kind;
    private final String data;
    private final List<String> warnings;

    private Page(PageKind kind, Json data, List<String> warnings) {
        this.kind = kind;
        this.data = data.putTexts("warnings", warnings).toString();
        this.warnings = warnings;
    }

    public static Page of(DensityFamily family) {
        return new Page(PageKind.FAMILY, FamilyData.page(family), List.of());
    }

    public static Page of(FittedDensities densities) {
        return new Page(PageKind.FIT, FitData.page(densities), FitData.warnings(densities));
    }

    public static Page of(Comparison comparison) {
        return new Page(PageKind.EVALUATION, EvaluationData.page(comparison), List.of());
    }

    public PageKind kind() {
        return kind;
    }

    /** The JSON text that {@link PageKind#html()} asks for. Only the page of the same version can read it. */
    public String data() {
        return data;
    }

    /** The page as one file, with its data in it. Write it as UTF-8. */
    public String html() {
        return kind.html(data);
    }

    /** What the page leaves out. It shows these too. */
    public List<String> warnings() {
        return warnings;
    }
}
