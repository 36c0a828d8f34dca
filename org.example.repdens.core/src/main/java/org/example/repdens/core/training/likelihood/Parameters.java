package org.example.repdens.core.training.likelihood;

import java.util.Arrays;

import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Observed;
import org.example.repdens.core.model.Score;
import org.example.repdens.core.model.Solver;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Reading;
import org.example.repdens.core.observation.Recording;

/**
 * What training estimates, in the coordinates of the {@link Basis}: a group's are normal with the mean m and the
 * covariance W W′ + E. The first columns of W are a triangle for the lead; E is diagonal and falls with the roughness.
 * Never changed.
 *
 * @param factors the columns of W
 * @param ownShape the amplitude of E: what each group has beside the common factors
 * @param levelVariance of the prior for the mean level, and for its loading
 * @param values how many they are learnt from
 */
record Parameters(Basis basis, double[] mean, double[][] factors, double ownShape, Smoothness ofMean,
    Smoothness ofFactors, double levelVariance, double values) {
    /**
     * E's amplitude has a gamma prior: its log density is the lift times (log amplitude − amplitude / usual). The lift
     * keeps it from zero, so that large groups can always differ a little; the usual one is that of rivers.
     */
    static final double OWN_SHAPE_LIFT = 0.5;
    static final double USUAL_OWN_SHAPE = 0.03;

    private static final double OWN_SHAPE_DECAY = 3;
    /** Level, spread and ζ vary by at least 1%, which keeps their law from being singular. */
    private static final double LEAST_LEAD_VARIANCE = 1e-4;
    /** Prior variances of the loadings on the log spread, and on ζ: groups rarely differ by more than e, or e³. */
    private static final double SPREAD_LOADING = 1;
    private static final double PILE_LOADING = 9;
    /** A prior that leaves all to the data has this many times the variance that is to be expected. */
    private static final double WIDE = 10;
    /**
     * For each value, the least precision of a rough function in the mean. Where there are values it changes nothing.
     * But at a sharp edge the likelihood would reward an ever steeper cliff, until the quadrature no longer saw it.
     * A cliff that moves with the level must be gentler still, for Newton's method to find a group's place.
     */
    private static final double STIFFNESS = 1e-4;
    private static final double ALIGNED_STIFFNESS = 1e-3;
    /** Shapes have more factors where they also stand for level and spread. Each takes three groups to learn. */
    private static final int MOST_FACTORS = 6;
    private static final int GROUPS_PER_FACTOR = 3;
    /** Starting values, generous since a factor can die but not be born. */
    private static final double START_LOADING = 0.3;
    private static final double START_OWN_SHAPE = 0.003;
    /** The pooled start is smoothed as for so many values; the rounds then add what the data support. */
    private static final double START_VALUES = 500;

    /** The pooled shape, with groups that vary around it as the outline says. */
    static Parameters start(Outline outline, Basis basis, int groups) {
        int lead = basis.lead();
        int placement = basis.frame().placement();
        double narrowness = 1 / Math.pow(basis.frame().spread(), 2);
        double levelVariance = WIDE * (1 + outline.between() * outline.between());
        int shapes = Math.min(Math.min(MOST_FACTORS - placement, basis.size() - basis.firstShape()),
            Math.max(1, groups / GROUPS_PER_FACTOR));
        double[][] factors = new double[lead + shapes][basis.size()];
        double[] amplitudes = new double[factors.length];
        for (int k = 0; k < factors.length; k++) {
            if (k < lead) {
                factors[k][k] = k >= placement ? 1 : k == 0 ? outline.between() : outline.spreadDeviation();
                amplitudes[k] = START_OWN_SHAPE;
            } else {
                int coordinate = basis.firstShape() + k - lead;
                int degree = placement + k - lead + 1;
                factors[k][coordinate] = degree == 1 ? outline.between() * narrowness
                    : START_LOADING * (degree == 2 ? narrowness : 1.0 / basis.roughness(coordinate));
                amplitudes[k] = Math.pow(Math.max(START_LOADING, factors[k][coordinate]), 2);
            }
        }
        Parameters flat = new Parameters(basis, new double[basis.size()], factors, START_OWN_SHAPE,
            new Smoothness(basis, lead + Basis.PLAIN, basis.firstShape(), new double[] {1}, Smoothness.USUAL_DECAY),
            new Smoothness(basis, basis.firstShape(), basis.size(), amplitudes, Smoothness.USUAL_DECAY), levelVariance,
            START_VALUES);
        flat.fitPooledShape(outline);
        return flat;
    }

    /** Writes into the mean, before anyone else has seen it. */
    private void fitPooledShape(Outline outline) {
        int lead = basis.lead();
        Frame frame = new Frame(Recording.PLAIN, Transform.LINEAR, 0, 1, 0, 1, 1);
        double[] flat = new double[Splines.COEFFICIENTS];
        flat[Splines.SIZE] = Law.NO_PILE;
        double[][] functions = Arrays.stream(basis.toScore(), lead, basis.firstShape())
            .map(row -> Arrays.copyOfRange(row, 2, Score.SIZE)).toArray(double[][]::new);
        Law law = new Law(frame, basis.splines(), new Law.Member(0, 0, flat), functions,
            Matrices.diagonal(Arrays.copyOfRange(meanVariances(), lead, basis.firstShape())));
        double[] pooled = new Solver(law).mode(Observed.of(Reading.of(outline.residuals()), frame, START_VALUES),
            law.prior()).theta();
        System.arraycopy(pooled, 0, mean, lead, pooled.length);
        if (lead > basis.frame().placement()) {
            mean[lead - 1] = outline.pileOdds();
        }
        // Each group is narrower than the pool, unless it has a level of its own.
        double narrowing = (1 / Math.pow(basis.frame().spread(), 2) - 1) / 2;
        double[] parabola = Arrays.stream(basis.grid().points()).map(t -> -narrowing * t * t).toArray();
        for (int i = lead; i < lead + Basis.PLAIN; i++) {
            mean[i] += Vectors.dot(Vectors.product(parabola, basis.weights()), basis.values(i));
        }
    }

    double[] meanVariances() {
        double leastPrecision = (basis.frame().placement() == 0 ? STIFFNESS : ALIGNED_STIFFNESS) * values;
        double[] variances = new double[basis.size()];
        for (int i = 0; i < ofMean.end(); i++) {
            // A narrow group in a wide frame has a steep parabola.
            variances[i] = i >= ofMean.first() ? 1 / (1 / ofMean.variance(0, i) + leastPrecision)
                : i >= basis.lead() ? WIDE / Math.pow(basis.frame().spread(), 4)
                : i == 0 && basis.frame().placement() > 0 ? levelVariance : WIDE;
        }
        return variances;
    }

    /** Zero where the factor has no loading. */
    double[] factorVariances(int k) {
        double[] variances = new double[basis.size()];
        for (int i = k; i < basis.lead(); i++) {
            variances[i] = i >= basis.frame().placement() ? PILE_LOADING : i == 0 ? levelVariance : SPREAD_LOADING;
        }
        for (int i = basis.firstShape(); i < variances.length; i++) {
            variances[i] = ofFactors.variance(k, i);
        }
        return variances;
    }

    /** The part of E's diagonal that is estimated. */
    double[] ownVariances() {
        double[] variances = new double[basis.size()];
        for (int i = basis.firstShape(); i < variances.length; i++) {
            variances[i] = ownShape * ofFactors.profile(i, OWN_SHAPE_DECAY);
        }
        return variances;
    }

    double[][] covariance() {
        double[] own = ownVariances();
        Arrays.fill(own, 0, basis.lead(), LEAST_LEAD_VARIANCE);
        double[][] covariance = Matrices.diagonal(own);
        for (double[] factor : factors) {
            Matrices.addOuter(covariance, 1, factor);
        }
        return covariance;
    }

    /** The same covariance from shape factors that are orthogonal under their prior, which suits that prior best. */
    Parameters rotated() {
        int lead = basis.lead();
        double[][] shapes = Arrays.copyOfRange(factors, lead, factors.length);
        double[] precisions = new double[basis.size()];
        for (int i = basis.firstShape(); i < precisions.length; i++) {
            precisions[i] = 1 / ofFactors.profile(i, ofFactors.decay());
        }
        double[][] rotation = SymmetricEigen.of(Matrices.sandwich(shapes, Matrices.diagonal(precisions))).vectors();
        double[][] turned = factors.clone();
        double[] amplitudes = ofFactors.amplitudes().clone();
        for (int k = 0; k < shapes.length; k++) {
            turned[lead + k] = Matrices.combine(shapes, rotation[k], basis.size());
            amplitudes[lead + k] = Vectors.dot(Vectors.product(rotation[k], rotation[k]),
                Arrays.copyOfRange(ofFactors.amplitudes(), lead, factors.length));
        }
        return new Parameters(basis, mean, turned, ownShape, ofMean,
            new Smoothness(basis, ofFactors.first(), ofFactors.end(), amplitudes, ofFactors.decay()), levelVariance,
            values);
    }

    /** A share of the way to the other. */
    Parameters towards(Parameters other, double share) {
        double[][] between = new double[factors.length][];
        Arrays.setAll(between, k -> Vectors.between(factors[k], other.factors[k], share));
        return new Parameters(basis, Vectors.between(mean, other.mean, share), between,
            ownShape * Math.pow(other.ownShape / ownShape, share), ofMean.towards(other.ofMean, share),
            ofFactors.towards(other.ofFactors, share), levelVariance, values);
    }

    Parameters learningFrom(Cohort cohort) {
        return new Parameters(basis, mean, factors, ownShape, ofMean, ofFactors, levelVariance, cohort.values());
    }

    boolean isFinite() {
        return Matrices.isFinite(factors) && Matrices.isFinite(mean, ofMean.amplitudes(), ofFactors.amplitudes())
            && Double.isFinite(ownShape);
    }
}
