package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.text.Words;

/** What the covariates suggest is wrong with them: codes among numbers, and misspelt categories. */
final class TraitHints {
    private static final int MOST_ROWS = 30_000;

    private TraitHints() {
    }

    static List<String> of(List<String> names, List<Group> groups, Monitor monitor) {
        List<String> hints = new ArrayList<>();
        List<Traits> all = Stream.concat(groups.stream().map(Group::traits), groups.stream()
            .flatMap(group -> group.sample().rows().stream())
            .flatMap(rows -> IntStream.range(0, rows.size()).mapToObj(rows::traits)).limit(MOST_ROWS)).toList();
        for (String name : names) {
            List<String> categories = all.stream().map(traits -> traits.texts().get(name))
                .filter(Objects::nonNull).distinct().toList();
            LookAlikes.warning("categories of " + Words.quoted(name), categories.size(), categories::get, monitor)
                .ifPresent(hints::add);
            Sample numbers = Sample.of(all.stream().map(traits -> traits.numbers().get(name))
                .filter(Objects::nonNull).mapToDouble(Double::doubleValue).toArray());
            new LikelyCodes(List.of(new Group(GroupKey.of(name), numbers)), monitor).likely().keySet().stream()
                .filter(code -> standsOut(code, numbers))
                .forEach(code -> hints.add("The covariate " + Words.quoted(name) + " has the value " + Words.exact(code)
                    + ", which looks like a code and was used as a number. If it stands for \"missing\", empty those "
                    + "cells."));
        }
        return hints;
    }

    /** A covariate's values repeat by nature, as a route's length does, so a pile among its neighbours says little. */
    private static boolean standsOut(double code, Sample numbers) {
        int[] others = IntStream.range(0, numbers.distinct())
            .filter(i -> !LikelyCodes.looksLikeCode(numbers.value(i))).toArray();
        double count = IntStream.range(0, numbers.distinct()).filter(i -> numbers.value(i) == code)
            .mapToDouble(numbers::count).sum();
        return IntStream.of(others).allMatch(i -> numbers.value(i) < code)
            || IntStream.of(others).allMatch(i -> numbers.value(i) > code)
            || IntStream.of(others).allMatch(i -> ValueHints.isPile(count, numbers.count(i)));
    }
}
