package org.example.repdens.core.view;

import java.util.Locale;
import java.util.stream.IntStream;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.GroupScores;
import org.example.repdens.core.family.TrainingMethod;

/** A family as the pages read it. */
final class FamilyData {
    private FamilyData() {
    }

    static Json page(DensityFamily family) {
        Window window = Modes.window(family);
        return new Json().put("family", family(family))
            .put("valueColumn", family.spec().valueColumn()).putTexts("groupColumns", family.spec().groupColumns())
            .put("training", family.spec().method().description()).put("range", family.range().toString())
            .put("groups", family.provenance().groups()).put("values", family.provenance().values())
            .put("valueNoun", family.spec().method() == TrainingMethod.GIVEN ? "point" : "value")
            .put("window", new double[] {window.lower(), window.upper()}).put("steps", Modes.STEPS);
    }

    /** What it takes to compute a member's density, and the training groups' scores. */
    static Json family(DensityFamily family) {
        return new Json().put("scale", family.range().scale().name().toLowerCase(Locale.ROOT))
            .put("points", family.grid().points()).put("mean", family.shapes().mean())
            .putObjects("components", IntStream.range(0, family.size()).mapToObj(k -> component(family, k)).toList())
            .putObjects("scores", family.provenance().scores().stream().map(FamilyData::scores).toList());
    }

    private static Json component(DensityFamily family, int index) {
        Component component = family.component(index);
        return new Json().put("values", component.function()).put("eigenvalue", component.eigenvalue())
            .put("share", family.shapes().share(index)).put("priorVariance", component.priorVariance())
            .put("lowerLimit", component.lowerLimit()).put("upperLimit", component.upperLimit());
    }

    private static Json scores(GroupScores group) {
        return new Json().put("name", group.name()).put("size", group.size())
            .put("scores", group.scores());
    }
}
