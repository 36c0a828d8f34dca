package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * The next term of Laplace's approximation, from the fourth cumulants of the shape functions φ. It is small for any one
 * group, but it grows as the group's size and not as its square. So without it many tiny groups, which say next to
 * nothing about shapes, would seem to differ in them. Mutable, so one per thread.
 */
final class Kurtosis {
    private final Law law;
    private final Splines.Table table;
    /** Each entry of the form's function, at the points of quadrature. */
    private final double[][] functions;
    private final double[][] centred;
    private final double[] masses;
    private final double[] scratch;

    /** What the term adds to the log evidence, and to twice its slope in the covariance of the form. */
    record Term(double logEvidence, double[][] slope) { }

    Kurtosis(Law law) {
        this.law = law;
        table = law.splines().quadrature();
        int points = table.u().length;
        functions = new double[law.loadings().length][points];
        for (int k = 0; k < functions.length; k++) {
            Vectors.addScaled(table.tabulate(law.loadings()[k], functions[k]), -1, table.base());
        }
        centred = new double[functions.length][points];
        masses = new double[points];
        scratch = new double[points];
    }

    Term of(Posterior posterior) {
        int form = functions.length;
        double[][] covariance = posterior.formCovariance();
        centre(law.member(posterior.base()));
        // The posterior variance of the log density at each point, and the shift of its mean.
        double[] variance = new double[masses.length];
        for (int k = 0; k < form; k++) {
            Arrays.fill(scratch, 0);
            for (int j = 0; j <= k; j++) {
                Vectors.addScaled(scratch, (j == k ? 1 : 2) * covariance[k][j], centred[j]);
            }
            for (int i = 0; i < variance.length; i++) {
                variance[i] += scratch[i] * centred[k][i];
            }
        }
        double average = Vectors.dot(variance, masses);
        double[] tilt = Matrices.combine(centred, posterior.meanShift(), masses.length);
        double scatter = 0;
        for (int i = 0; i < masses.length; i++) {
            scatter += masses[i] * (variance[i] - average) * (variance[i] - average);
            tilt[i] = masses[i] * (tilt[i] + (variance[i] - average) / 2);
        }
        double[][] normal = Matrices.sandwich(products(masses), covariance);
        double trace = 0;
        for (int k = 0; k < form; k++) {
            trace += Vectors.dot(normal[k], covariance[k]);
        }
        double[][] lacking = products(tilt);
        Matrices.addScaled(lacking, -1, normal);
        // Only so far as the prior, not the group's own values, decides the form.
        double[][] fromPrior = new double[form][];
        int placement = law.placement();
        Arrays.setAll(fromPrior, k -> Matrices.times(covariance,
            Arrays.copyOfRange(posterior.prior().precision()[placement + k], placement, law.size())));
        double size = posterior.observed().exactWeight;
        double[][] slope = Matrices.sandwich(fromPrior, lacking);
        Arrays.stream(slope).forEach(row -> Vectors.scale(row, -size));
        return new Term(-size * (scatter - 2 * trace) / 8, slope);
    }

    private void centre(Law.Member member) {
        double spread = Math.exp(member.logSpread());
        double from = (law.frame().lowerEnd() - member.level()) / spread;
        double to = (law.frame().upperEnd() - member.level()) / spread;
        Vectors.expBelow(table.tabulate(member.coefficients(), scratch), Vectors.max(scratch), masses);
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < masses.length; i++) {
            masses[i] = table.u()[i] < from || table.u()[i] > to ? 0 : masses[i];
            total += masses[i];
        }
        Vectors.scale(masses, 1 / total);
        for (int k = 0; k < functions.length; k++) {
            double mean = Vectors.dot(functions[k], masses);
            for (int i = 0; i < masses.length; i++) {
                centred[k][i] = functions[k][i] - mean;
            }
        }
    }

    private double[][] products(double[] weights) {
        double[][] products = new double[centred.length][centred.length];
        for (int k = 0; k < centred.length; k++) {
            for (int i = 0; i < weights.length; i++) {
                scratch[i] = weights[i] * centred[k][i];
            }
            Vectors.dots(scratch, centred, k + 1, products[k]);
        }
        Matrices.mirror(products);
        return products;
    }
}
