package org.example.repdens.core.steps.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.fit.FittedSpec;

/** Stores what is known of a family or a fit before it has run, as {@link StoredTexts}. */
public final class SpecFormat {
    private SpecFormat() {
    }

    public static void write(FamilySpec spec, OutputStream out) throws IOException {
        List<String> texts = new ArrayList<>(List.of(spec.method().name(), spec.scale().name(),
            Integer.toString(spec.maxComponents()), spec.valueColumn()));
        texts.addAll(spec.groupColumns());
        StoredTexts.write(texts, out);
    }

    public static FamilySpec readFamilySpec(InputStream in) throws IOException {
        return StoredTexts.read(in, texts -> new FamilySpec(TrainingMethod.valueOf(texts.get(0)),
            Scale.valueOf(texts.get(1)), Integer.parseInt(texts.get(2)), texts.subList(4, texts.size()),
            texts.get(3)));
    }

    public static void write(FittedSpec spec, OutputStream out) throws IOException {
        StoredTexts.write(Stream.concat(Stream.of(spec.valueColumn()), spec.groupColumns().stream()).toList(), out);
    }

    public static FittedSpec readFittedSpec(InputStream in) throws IOException {
        return StoredTexts.read(in, texts -> new FittedSpec(texts.subList(1, texts.size()), texts.get(0)));
    }
}
