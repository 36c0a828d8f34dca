package org.example.repdens.core.covariates;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.example.repdens.core.data.Traits;

/** A regression on simulated groups whose noise is known. */
record Study(List<Traits> groups, double[] observations, Design design, Regression regression, Effects effects) {
    static final List<String> PLACE = List.of("east", "north");

    /** Names, each followed by a number, a text or null. */
    static Traits traits(Object... pairs) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (int k = 0; k < pairs.length; k += 2) {
            if (pairs[k + 1] instanceof Number number) {
                numbers.put((String) pairs[k], number.doubleValue());
            } else if (pairs[k + 1] instanceof String text) {
                texts.put((String) pairs[k], text);
            }
        }
        return new Traits(numbers, texts);
    }

    static double number(Traits traits, String name) {
        return traits.numbers().get(name);
    }

    static Traits without(Traits traits, String name) {
        Map<String, Double> numbers = new HashMap<>(traits.numbers());
        Map<String, String> texts = new HashMap<>(traits.texts());
        numbers.remove(name);
        texts.remove(name);
        return new Traits(numbers, texts);
    }

    static List<Traits> draw(int count, Random random, Function<Random, Traits> law) {
        return Stream.generate(() -> law.apply(random)).limit(count).toList();
    }

    static double[] observe(List<Traits> groups, ToDoubleFunction<Traits> truth, double noise, Random random) {
        return groups.stream().mapToDouble(group -> truth.applyAsDouble(group) + noise * random.nextGaussian())
            .toArray();
    }

    static double[] weights(int count, double noise) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1 / (noise * noise));
        return weights;
    }

    static Study of(List<Traits> groups, double[] observations, double noise, List<String> covariates,
        List<String> coordinates) {
        Design design = Design.of(groups, covariates, coordinates);
        Regression regression = new Regression(design);
        for (int round = 0; round < 15; round++) {
            regression.update(observations, weights(groups.size(), noise));
        }
        return new Study(groups, observations, design, regression, Effects.of(design, List.of(regression)));
    }

    static Study of(List<Traits> groups, double[] observations, double noise, String... covariates) {
        return of(groups, observations, noise, List.of(covariates), List.of());
    }

    double predict(Traits traits) {
        return regression.intercept() + effects.at(traits).mean(0);
    }

    double variance(Traits traits) {
        return regression.interceptVariance() + effects.at(traits).variance(0);
    }

    double rootMeanSquareError(List<Traits> fresh, ToDoubleFunction<Traits> truth) {
        return Math.sqrt(fresh.stream().mapToDouble(group -> Math.pow(predict(group) - truth.applyAsDouble(group), 2))
            .average().orElseThrow());
    }
}
