package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.numeric.Vectors;

/** What training has learnt of how traits move a few responses. Immutable. */
public final class Effects {
    public static final int MAX_RESPONSES = 8;
    /** Standard deviations beyond training's values from which a covariate is flagged. */
    private static final double FAR = 0.75;
    /** The doubt about an effect's slope beyond training's values, as a share of its usual slope. */
    private static final double SLOPE_DOUBT = 0.4;

    private final Basis basis;
    private final ColumnLaw law;
    private final List<Response> responses;
    private final OwnShares own;
    /** For each term, the covariance of its effects on the responses, over the training groups. */
    private final double[][][] explained;

    private Effects(Basis basis, ColumnLaw law, List<Response> responses, OwnShares own) {
        this.basis = basis;
        this.law = law;
        this.own = own;
        this.responses = List.copyOf(responses);
        explained = new double[basis.terms().size()][][];
        Arrays.setAll(explained, t -> {
            int k = basis.wide().indexOf(basis.terms().get(t));
            return k < 0 ? unexplained(law.alone(1L << t)) : explainedByLevels(k);
        });
    }

    /** The regressions as they stand; later updates do not change the result. */
    public static Effects of(Design design, List<Regression> regressions) {
        return of(design, regressions, OwnShares.NONE);
    }

    /**
     * Effects that also know the training groups again: see {@link #at(Traits, Sample)}.
     *
     * @param samples the groups' values, as a fit would be given them
     */
    public static Effects of(Design design, List<Regression> regressions, List<Sample> samples) {
        Effects plain = of(design, regressions);
        return of(design, regressions, OwnShares.of(i -> plain.at(design.groups().get(i)), samples, regressions));
    }

    private static Effects of(Design design, List<Regression> regressions, OwnShares own) {
        if (regressions.size() > MAX_RESPONSES) {
            throw new IllegalArgumentException("At most " + MAX_RESPONSES + " responses fit in a family file.");
        }
        return new Effects(design.basis(), design.law(), regressions.stream().map(Regression::response).toList(), own);
    }

    public int responses() {
        return responses.size();
    }

    /**
     * What the traits say of each response. With none it is the whole population's mean and variation.
     *
     * @throws InputException if they have a text where training had numbers
     */
    public Shift at(Traits traits) {
        long missing = basis.missing(traits);
        double[] row = basis.row(traits, missing);
        law.centre(row);
        double[][] covariance = new double[responses()][responses()];
        if (missing != 0) {
            ColumnLaw.Gap gap = law.gap(missing);
            gap.complete(row);
            covariance = unexplained(gap);
        }
        double[] means = new double[responses()];
        for (int r = 0; r < means.length; r++) {
            means[r] = Vectors.dot(row, responses.get(r).coefficients());
            covariance[r][r] += Symmetric.quadratic(responses.get(r).covariance(), row);
        }
        for (int t = 0; t < explained.length; t++) {
            Term term = basis.terms().get(t);
            if (term instanceof Categories categories) {
                addCategory(t, categories.code(traits), means, covariance);
            } else if (term.isKnown(traits)) {
                addExtrapolation(t, traits, covariance);
            }
        }
        return new Shift(means, covariance, notes(traits));
    }

    /** The terms that say less of these traits than they usually do. */
    public List<TraitNote> notes(Traits traits) {
        List<TraitNote> notes = new ArrayList<>(0);
        for (Term term : basis.terms()) {
            if (!term.isKnown(traits)) {
                notes.add(new TraitNote(term.summary().name(), TraitNote.Kind.MISSING));
            } else if (term instanceof Categories categories && categories.code(traits) == Categories.UNSEEN) {
                notes.add(new TraitNote(term.summary().name(), TraitNote.Kind.UNSEEN));
            } else if (term.remoteness(traits) > FAR) {
                notes.add(new TraitNote(term.summary().name(), TraitNote.Kind.EXTRAPOLATED));
            }
        }
        return notes;
    }

    /** A number on its curve's scale, in standard deviations from training's mean; zero where it is missing. */
    public double line(int term, Traits traits) {
        return basis.terms().get(term) instanceof Curve curve && curve.isKnown(traits)
            ? curve.line(traits) - law.mean(basis.start(term)) : 0;
    }

    /**
     * The prior for a group that brings these values. If it is one of the training groups, what its own values have
     * taught the effects is left out, so that they count once.
     */
    public Shift at(Traits traits, Sample sample) {
        Shift shift = at(traits);
        return sample.size() == 0 ? shift : own.takenFrom(shift, () -> basis.fingerprint(traits), sample);
    }

    private void addCategory(int t, int code, double[] means, double[][] covariance) {
        int k = basis.wide().indexOf(basis.terms().get(t));
        for (int r = 0; r < means.length; r++) {
            Response response = responses.get(r);
            if (k >= 0) {
                means[r] += response.levels().get(k).effect(code);
            }
            if (code == Categories.UNSEEN || k >= 0 && code == Categories.MISSING) {
                Vectors.addScaled(covariance[r], 1, explained[t][r]);
            }
            if (code == Categories.UNSEEN) {
                double prior = k >= 0 ? response.levels().get(k).prior() : response.priors()[basis.firstBlock(t)];
                covariance[r][r] += Math.max(0, prior - explained[t][r][r]);
            } else if (k >= 0 && code >= 0) {
                covariance[r][r] += response.levels().get(k).variance(code);
            }
        }
    }

    /** The lines may go on where the estimate levels off, and the slope may change. */
    private void addExtrapolation(int t, Traits traits, double[][] covariance) {
        double remoteness = basis.terms().get(t).remoteness(traits);
        double[] shortfalls = basis.terms().get(t).shortfalls(traits);
        for (int r = 0; r < covariance.length; r++) {
            Response response = responses.get(r);
            covariance[r][r] += explained[t][r][r] * Math.pow(SLOPE_DOUBT * remoteness, 2);
            for (int line = 0; line < shortfalls.length; line++) {
                int j = basis.start(t) + line;
                double slope = response.coefficients()[j];
                covariance[r][r] += (slope * slope + response.covariance()[j][j]) * shortfalls[line] * shortfalls[line];
            }
        }
    }

    private double[][] unexplained(ColumnLaw.Gap gap) {
        double[][] covariance = new double[responses()][responses()];
        for (int r = 0; r < covariance.length; r++) {
            covariance[r][r] = responses.get(r).variance(gap);
            for (int s = 0; s < r; s++) {
                covariance[r][s] = gap.covariance(responses.get(r).coefficients(), responses.get(s).coefficients());
            }
        }
        return Symmetric.mirrored(covariance);
    }

    private double[][] explainedByLevels(int k) {
        double[][] covariance = new double[responses()][responses()];
        for (int r = 0; r < covariance.length; r++) {
            Levels levels = responses.get(r).levels().get(k);
            covariance[r][r] = levels.variation();
            for (int s = 0; s < r; s++) {
                covariance[r][s] = levels.covariance(responses.get(s).levels().get(k));
            }
        }
        return Symmetric.mirrored(covariance);
    }

    /** The covariates that training kept, in the order given, and then the place. */
    public List<TermSummary> terms() {
        return basis.terms().stream().map(Term::summary).toList();
    }

    /** The variance of the whole effect on the response over the training groups. */
    public double variation(int response) {
        return responses.get(response).variation(law);
    }

    /**
     * Each term's share of the response's variance between groups; the rest is the residual's. What the terms explain
     * together is divided in proportion to what each does alone, so no share is negative, even if terms cancel.
     */
    public double[] shares(int response, double residualVariance) {
        double[] shares = Arrays.stream(explained).mapToDouble(term -> term[response][response]).toArray();
        double together = variation(response);
        double apart = Arrays.stream(shares).sum();
        Vectors.scale(shares, apart > 0 && together > 0 ? together / (together + residualVariance) / apart : 0);
        return shares;
    }

    /** Each number's median, each text's most frequent category, and the training place nearest to the middle. */
    public Traits typical() {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        basis.terms().stream().map(Term::typical).forEach(traits -> {
            numbers.putAll(traits.numbers());
            texts.putAll(traits.texts());
        });
        return new Traits(numbers, texts);
    }

    /** The training groups' pairs of coordinates, sorted; none if they were more than 2,000. */
    public List<double[]> places() {
        return basis.terms().stream().filter(Surface.class::isInstance)
            .flatMap(term -> ((Surface) term).places().stream()).toList();
    }

    public void write(FieldSink sink) {
        basis.write(sink);
        law.write(sink);
        sink.key("responses").whole(responses());
        responses.forEach(response -> response.write(sink));
        own.write(sink);
    }

    /** @throws InputException with a sentence on the damage */
    public static Effects read(FieldSource source) {
        Basis basis = Basis.read(source);
        ColumnLaw law = ColumnLaw.read(source, basis);
        int count = source.key("responses").whole(0, MAX_RESPONSES);
        return new Effects(basis, law, IntStream.range(0, count).mapToObj(r -> Response.read(source, basis)).toList(),
            OwnShares.read(source, count));
    }
}
