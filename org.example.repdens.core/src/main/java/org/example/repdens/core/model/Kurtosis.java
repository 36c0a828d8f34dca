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
    /** In nats: an expansion's next term is only good while it is small, so it levels off here. */
    private static final double LARGEST_TERM = 1;

    private final Law law;
    private final Splines.Table table;
    private final FormTable functions;
    private final double[] masses;
    private final double[] logs;

    /** What the term adds to the log evidence, and to twice its slope in the covariance of the form. */
    record Term(double logEvidence, double[][] slope) { }

    Kurtosis(Law law) {
        this.law = law;
        table = law.splines().quadrature();
        functions = new FormTable(law, table);
        masses = new double[table.u().length];
        logs = new double[masses.length];
    }

    Term of(Lattice lattice) {
        int form = law.loadings().length;
        double[][] covariance = lattice.formCovariance();
        centre(law.member(lattice.base()));
        double[] variance = functions.variance(covariance);
        double average = Vectors.dot(variance, masses);
        double[] tilt = functions.change(lattice.meanShift());
        double scatter = 0;
        for (int i = 0; i < masses.length; i++) {
            scatter += masses[i] * (variance[i] - average) * (variance[i] - average);
            tilt[i] = masses[i] * (tilt[i] + (variance[i] - average) / 2);
        }
        double[][] normal = Matrices.sandwich(functions.products(masses), covariance);
        double trace = 0;
        for (int k = 0; k < form; k++) {
            trace += Vectors.dot(normal[k], covariance[k]);
        }
        double[][] lacking = functions.products(tilt);
        Matrices.addScaled(lacking, -1, normal);
        // Only so far as the prior, not the group's own values, decides the form.
        double[][] fromPrior = new double[form][];
        int placement = law.placement();
        Arrays.setAll(fromPrior, k -> Matrices.times(covariance,
            Arrays.copyOfRange(lattice.prior().precision()[placement + k], placement, law.size())));
        // Censored and rounded values count for the share of a point's information that they hold.
        double learnt = 0;
        for (int k = law.lead() - placement; k < form; k++) {
            learnt += 1 - fromPrior[k][k];
        }
        double told = Math.max(0, Math.min(lattice.observed().weight, learnt / Math.max(average, Double.MIN_NORMAL)));
        double term = -told * (scatter - 2 * trace) / 8;
        double damping = 1 / Math.hypot(1, term / LARGEST_TERM);
        double[][] slope = Matrices.sandwich(fromPrior, lacking);
        Arrays.stream(slope).forEach(row -> Vectors.scale(row, -told * Math.pow(damping, 3)));
        return new Term(term * damping, slope);
    }

    private void centre(Law.Member member) {
        double spread = Math.exp(member.logSpread());
        double from = (law.lowerEnd() - member.level()) / spread;
        double to = (law.upperEnd() - member.level()) / spread;
        Vectors.expBelow(table.tabulate(member.coefficients(), logs), Vectors.max(logs), masses);
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < masses.length; i++) {
            masses[i] = table.u()[i] < from || table.u()[i] > to ? 0 : masses[i];
            total += masses[i];
        }
        Vectors.scale(masses, 1 / total);
        functions.centre(masses);
    }
}
