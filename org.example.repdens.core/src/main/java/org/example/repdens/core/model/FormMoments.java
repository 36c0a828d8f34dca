package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Matrices;

/** The moments of the form's functions φ under members of a law. Mutable, so one per thread. */
public final class FormMoments {
    private final Law law;
    private final Region region;

    public FormMoments(Law law) {
        this.law = law;
        region = new Region(law.splines());
    }

    /** The moment coordinates: level, spread and ζ stand for themselves, and each shape's is E φ. Takes all of θ. */
    public double[] coordinates(double[] theta) {
        double[] means = Matrices.times(law.loadings(), moveTo(theta));
        double[] coordinates = theta.clone();
        System.arraycopy(means, law.lead() - law.placement(), coordinates, law.lead(), law.size() - law.lead());
        return coordinates;
    }

    /** Of φ for one value, in the order of θ; zero for level, spread and ζ. */
    public double[][] covariance(double[] theta) {
        double[][] splines = new double[Splines.COEFFICIENTS][Splines.COEFFICIENTS];
        region.addCovariance(1, moveTo(theta), splines);
        Matrices.mirror(splines);
        double[][] rows = new double[law.size()][Splines.COEFFICIENTS];
        System.arraycopy(law.loadings(), 0, rows, law.placement(), law.loadings().length);
        return Matrices.sandwich(rows, splines);
    }

    private double[] moveTo(double[] theta) {
        Law.Member member = law.member(theta);
        double spread = Math.exp(member.logSpread());
        region.setCoefficients(member.coefficients());
        region.moveTo((law.lowerEnd() - member.level()) / spread,
            (law.upperEnd() - member.level()) / spread, true);
        return region.mean();
    }
}
