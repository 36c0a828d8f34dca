package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Estimator;
import org.example.repdens.core.evaluation.SizeBand;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Role;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.text.Words;

/** What the demo found, in a few lines. */
record DemoFindings(FittedDensities densities, FittedGroup airport, Comparison comparison) {
    private static final double NINE_IN_TEN = 0.9;

    String text(Path folder, boolean pictures) {
        return String.join("\n", data(), smallAirport(), heldOut() + gain(), files(folder, pictures));
    }

    private String data() {
        LongSummaryStatistics sizes = densities.groups().stream().mapToLong(group -> group.sample().size())
            .summaryStatistics();
        DensityFamily family = densities.family();
        int largest = IntStream.range(0, family.size()).boxed()
            .max(Comparator.comparingDouble(family.shapes()::share)).orElseThrow();
        Role role = family.role(largest);
        return format("""
            Delays of %,d US flights in 2001 (Bureau of Transportation Statistics), from %,d airports
            with %,d to %,d flights each. Each flight's hour, distance and destination are covariates.
            Beyond those, the %s makes up %.0f%% of how the airports differ.
            """, sizes.getSum(), sizes.getCount(), sizes.getMin(), sizes.getMax(),
            role == Role.SHAPE ? "first shape" : role.name().toLowerCase(Locale.ROOT),
            100 * family.shapes().share(largest));
    }

    private String smallAirport() {
        FittedDensity estimate = densities.fit(airport);
        double level = densities.options().level();
        Interval interval = estimate.uncertainty(level).quantile(NINE_IN_TEN);
        return format("""
            %s has only %d flights. With the shapes of all airports, one of its flights in ten is more than
            %.0f minutes late (%.0f%% interval: %.0f to %.0f). Its own flights alone would say %.0f.
            """, airport.key().label(), airport.sample().size(), estimate.quantile(NINE_IN_TEN), 100 * level,
            interval.lower(), interval.upper(), airport.sample().quantile(NINE_IN_TEN));
    }

    private String heldOut() {
        int tested = comparison.entry(SizeBand.ALL, Estimator.PREDICTIVE).orElseThrow().groups();
        return format("Held-out flights at %d small airports, after training on the large ones (cross-entropy, "
            + "lower is better):\n", tested)
            + score(Estimator.PREDICTIVE, "the default: predictive, trained by likelihood")
            + score(Estimator.NO_COVARIATES, "the same without hour, distance and destination")
            + score(Estimator.POOLED, "all airports pooled")
            + score(Estimator.MIXED_REGRESSION, "a normal mixed model with those covariates")
            + score(Estimator.PAPER_MAP, "the paper's method: MAP, trained on KDEs")
            + score(Estimator.KDE, "each airport's own KDE");
    }

    private String gain() {
        Comparison.Gain gain = comparison.gains().stream().filter(found -> found.over() == Estimator.POOLED)
            .findFirst().orElseThrow();
        return format("The default's gain over pooling is %.3f (95%% interval: %.3f to %.3f).\n", gain.loss().value(),
            gain.loss().value() - gain.loss().margin(), gain.loss().value() + gain.loss().margin());
    }

    private String score(Estimator estimator, String name) {
        return comparison.entry(SizeBand.ALL, estimator).map(entry -> format("%8.3f  %s%s\n", entry.mean(), name,
            entry.nonFinite() == 0 ? "" : ", without " + Words.count(entry.nonFinite(), "airport") + " where it fails"))
            .orElse("");
    }

    private String files(Path folder, boolean pictures) {
        return format("""
            Written to %s:
              airports.html, airports.csv      every airport's distribution and quantiles
              shapes.html                      how the airports differ
              evaluation.html, evaluation.csv  all estimators compared
              flights.csv, flights.repdens     the data and the family, to try the other commands on
            """, folder) + (pictures ? format("""
              small-airport.png                %s's estimate and band, beside its own KDE
              shapes.png, evaluation.png       those two pages as pictures
            """, airport.key().label()) : "");
    }

    private static String format(String pattern, Object... figures) {
        return String.format(Locale.ROOT, pattern, figures);
    }
}
