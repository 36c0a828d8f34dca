package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a regression has learnt. Nothing in it is changed once it is made.
 *
 * @param coefficients of the columns; the intercept's is zero
 * @param priors each block's prior variance
 * @param levels of each wide term
 */
record Response(double[] coefficients, double[][] covariance, double[] priors, List<Levels> levels) {
    private static final double NO_VARIANCE = 1e-200;

    /** No effects, and no doubt about that. */
    static Response none(Basis basis) {
        double[] priors = new double[basis.blocks()];
        Arrays.fill(priors, NO_VARIANCE);
        return new Response(new double[basis.width()], new double[basis.width()][basis.width()], priors,
            basis.wide().stream().map(term -> Levels.unknown(term, NO_VARIANCE)).toList());
    }

    /** What the gap's terms would have explained. */
    double variance(ColumnLaw.Gap gap) {
        return gap.variance(coefficients, covariance);
    }

    /** The variance of the whole effect over the training groups. */
    double variation(ColumnLaw law) {
        return variance(law.alone(-1L)) + levels.stream().mapToDouble(Levels::variation).sum();
    }

    void write(FieldSink sink) {
        sink.key("response").numbers(coefficients);
        Fields.writeCovariance(sink, covariance);
        sink.numbers(priors);
        levels.forEach(each -> each.write(sink));
    }

    static Response read(FieldSource source, Basis basis) {
        double[] coefficients = source.key("response").numbers(basis.width());
        double[][] covariance = Fields.readCovariance(source, basis.width());
        double[] priors = Fields.readPositive(source, basis.blocks());
        List<Levels> levels = new ArrayList<>();
        basis.wide().forEach(term -> levels.add(Levels.read(source, term)));
        return new Response(coefficients, covariance, priors, levels);
    }
}
