package org.example.repdens.core.steps.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.fit.FittedSpec;

/**
 * Stores what is known of a family or a fit before it has run, as {@link StoredTexts}. Version 1 ends with the group
 * columns; version 2 has several lists, each after its length; version 3 adds the time column and the
 * qualifiers.
 */
public final class SpecFormat {
    private static final int VERSION = 3;

    private SpecFormat() {
    }

    public static void write(FamilySpec spec, OutputStream out) throws IOException {
        write(List.of(spec.method().name(), spec.scale().name(), Integer.toString(spec.maxComponents()),
            spec.valueColumn()), List.of(spec.groupColumns(), spec.covariates(), spec.coordinates(),
            spec.missingCodes().stream().map(String::valueOf).toList(), texts(spec.time()),
            spec.qualifiers().texts()), out);
    }

    public static FamilySpec readFamilySpec(InputStream in) throws IOException {
        return StoredTexts.read(in, VERSION, (version, texts) -> {
            List<List<String>> lists = lists(version, texts.subList(4, texts.size()), 6);
            return new FamilySpec(TrainingMethod.valueOf(texts.get(0)), Scale.valueOf(texts.get(1)),
                Integer.parseInt(texts.get(2)), lists.get(0), texts.get(3), lists.get(1), lists.get(2),
                lists.get(3).stream().map(Double::valueOf).toList(), time(lists.get(4)), Qualifiers.of(lists.get(5)));
        });
    }

    public static void write(FittedSpec spec, OutputStream out) throws IOException {
        write(List.of(spec.valueColumn()), List.of(spec.groupColumns(), spec.traits(), texts(spec.time()),
            spec.qualifiers().texts()), out);
    }

    public static FittedSpec readFittedSpec(InputStream in) throws IOException {
        return StoredTexts.read(in, VERSION, (version, texts) -> {
            List<List<String>> lists = lists(version, texts.subList(1, texts.size()), 4);
            return new FittedSpec(lists.get(0), texts.get(0), lists.get(1), time(lists.get(2)),
                Qualifiers.of(lists.get(3)));
        });
    }

    private static List<String> texts(Optional<TimeColumn> time) {
        return time.map(known -> List.of(known.name(), known.clock().name(), known.order().name())).orElse(List.of());
    }

    private static Optional<TimeColumn> time(List<String> texts) {
        return texts.isEmpty() ? Optional.empty()
            : Optional.of(new TimeColumn(texts.get(0), Clock.valueOf(texts.get(1)), DateOrder.valueOf(texts.get(2))));
    }

    private static void write(List<String> head, List<List<String>> lists, OutputStream out) throws IOException {
        List<String> texts = new ArrayList<>(head);
        for (List<String> list : lists) {
            texts.add(Integer.toString(list.size()));
            texts.addAll(list);
        }
        StoredTexts.write(VERSION, texts, out);
    }

    private static List<List<String>> lists(int version, List<String> texts, int count) {
        List<List<String>> lists = new ArrayList<>(Collections.nCopies(count, List.of()));
        if (version == 1) {
            lists.set(0, texts);
            return lists;
        }
        for (int i = 0, at = 0; i < count && (version > 2 || at < texts.size()); at += 1 + lists.get(i++).size()) {
            lists.set(i, texts.subList(at + 1, at + 1 + Integer.parseInt(texts.get(at))));
        }
        return lists;
    }
}
