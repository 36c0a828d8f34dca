package org.example.repdens.core.view;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.text.Words;

/** What a covariate that varies within groups does beside moving the mean: to the spread, to the pile, and by group. */
final class RowSentences {
    /** A spread is told from this ratio on, and a pile's share from this difference on. */
    private static final double LEAST_RATIO = 1.15;
    private static final double LEAST_DIFFERENCE = 0.02;
    /** Either must also be so many standard errors large. */
    private static final double CLEAR = 2;

    private final Covariate covariate;
    private final RowModel model;
    private final TermSummary term;
    private final List<Case> cases;

    /** One value of the covariate, as a sentence names it. */
    private record Case(String words, Traits row) { }

    RowSentences(Covariate covariate, RowModel model) {
        this.covariate = covariate;
        this.model = model;
        term = covariate.term();
        cases = term.kind() == TermSummary.Kind.CATEGORY
            ? term.categories().stream().limit(EffectSentence.MOST_CATEGORIES)
                .map(category -> new Case("for " + Words.quoted(category), covariate.traits(category))).toList()
            : covariate.usualValues().stream().map(value -> new Case("where " + term.name() + " is "
                + Figures.significant(value, 4), covariate.traits(value))).toList();
    }

    /** Those that matter. */
    Stream<String> all() {
        return Stream.of(spread(), pile(), slopes()).flatMap(Optional::stream);
    }

    private Optional<String> spread() {
        ToDoubleFunction<Case> log = each -> model.effects().at(each.row()).mean(RowModel.SPREAD);
        Case least = Collections.min(cases, Comparator.comparingDouble(log));
        Case most = Collections.max(cases, Comparator.comparingDouble(log));
        double ratio = Math.exp(log.applyAsDouble(most) - log.applyAsDouble(least));
        // On any other scale the spread also grows with the level, which this ratio leaves out.
        boolean plain = model.axis().transform().equals(Transform.LINEAR);
        return ratio < LEAST_RATIO || !differ(least, most, RowModel.SPREAD) ? Optional.empty()
            : Optional.of((plain ? "The" : "For their level, the") + " values"
                + pileValue().map(pile -> " other than " + Figures.exact(pile)).orElse("") + " are about "
                + Figures.significant(ratio, 2) + " times as spread out " + most.words() + " as " + least.words()
                + ".");
    }

    /** The errors are added, since those at the two ends of a line go opposite ways. */
    private boolean differ(Case first, Case second, int response) {
        Shift one = model.effects().at(first.row());
        Shift other = model.effects().at(second.row());
        return Math.abs(one.mean(response) - other.mean(response))
            > CLEAR * (Math.sqrt(one.variance(response)) + Math.sqrt(other.variance(response)));
    }

    private Optional<Double> pileValue() {
        return model.axis().recording().pile().stream().boxed().findFirst();
    }

    private Optional<String> pile() {
        return pileValue().flatMap(pile -> {
            ToDoubleFunction<Case> share = each -> covariate.member(each.row()).probability(pile);
            Case least = Collections.min(cases, Comparator.comparingDouble(share));
            Case most = Collections.max(cases, Comparator.comparingDouble(share));
            Function<Case, String> told = each -> Figures.percent(share.applyAsDouble(each)) + " " + each.words();
            return share.applyAsDouble(most) - share.applyAsDouble(least) < LEAST_DIFFERENCE
                || !differ(least, most, RowModel.PILE) ? Optional.empty()
                : Optional.of("The share at " + Figures.exact(pile) + " ranges from " + told.apply(least) + " to "
                    + told.apply(most) + ".");
        });
    }

    private Optional<String> slopes() {
        return IntStream.of(model.slopes()).mapToObj(model.names()::get).filter(term.name()::equals).findFirst()
            .map(name -> "Each group has its own slope on " + name + "; this is the typical group's.");
    }
}
