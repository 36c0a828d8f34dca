package org.example.repdens.core.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

import org.example.repdens.core.InputException;

/**
 * How a table's values were read, so that later steps can read theirs alike. Immutable.
 *
 * @param missingWords cells that stand for "no value"
 * @param unit that the cells carried; empty for plain numbers, and until they are read
 */
public record Qualifiers(Map<Qualifier, Source> columns, List<String> missingWords, String unit) {

    public static final Qualifiers NONE = new Qualifiers(Map.of(), List.of(), "");

    private static final int TEXTS_A_COLUMN = 3;

    /** @param cell of a status column, that which marks a row; else empty */
    public record Source(String column, String cell) { }

    public Qualifiers {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        missingWords = List.copyOf(missingWords);
    }

    public Optional<Source> get(Qualifier role) {
        return Optional.ofNullable(columns.get(role));
    }

    public Optional<String> column(Qualifier role) {
        return get(role).map(Source::column);
    }

    public Qualifiers with(Qualifier role, String column) {
        return with(role, new Source(column, ""));
    }

    public Qualifiers with(Qualifier role, Source source) {
        Map<Qualifier, Source> more = new HashMap<>(columns);
        more.put(role, source);
        return new Qualifiers(more, missingWords, unit);
    }

    public Qualifiers only(Predicate<Qualifier> kept) {
        Map<Qualifier, Source> fewer = new HashMap<>(columns);
        fewer.keySet().removeIf(kept.negate());
        return new Qualifiers(fewer, missingWords, unit);
    }

    public Qualifiers withMissingWords(List<String> words) {
        return new Qualifiers(columns, words, unit);
    }

    public Qualifiers withUnit(String found) {
        return new Qualifiers(columns, missingWords, found);
    }

    public Qualifiers renamed(UnaryOperator<String> rename) {
        Map<Qualifier, Source> renamed = new HashMap<>(columns);
        renamed.replaceAll((role, source) -> new Source(rename.apply(source.column), source.cell));
        return new Qualifiers(renamed, missingWords, unit);
    }

    public List<String> names() {
        return columns.values().stream().map(Source::column).distinct().toList();
    }

    /** As it is stored: the unit, the number of columns, each one's role, name and cell, and then the words. */
    public List<String> texts() {
        if (equals(NONE)) {
            return List.of();
        }
        List<String> texts = new ArrayList<>(List.of(unit, Integer.toString(columns.size())));
        columns.forEach((role, source) -> texts.addAll(List.of(role.name(), source.column, source.cell)));
        texts.addAll(missingWords);
        return texts;
    }

    /** @throws InputException unless they are what {@link #texts()} gives */
    public static Qualifiers of(List<String> texts) {
        if (texts.isEmpty()) {
            return NONE;
        }
        try {
            int end = 2 + TEXTS_A_COLUMN * Byte.parseByte(texts.get(1));
            Map<Qualifier, Source> columns = new HashMap<>();
            for (int at = 2; at < end; at += TEXTS_A_COLUMN) {
                columns.put(Qualifier.valueOf(texts.get(at)), new Source(texts.get(at + 1), texts.get(at + 2)));
            }
            return new Qualifiers(columns, texts.subList(end, texts.size()), texts.get(0));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException("The roles of the columns cannot be read.", e);
        }
    }
}
