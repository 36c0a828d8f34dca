package org.example.repdens.core.model;

import java.util.List;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Repeats;
import org.example.repdens.core.observation.Smooth;

/** How the groups vary: the members that θ stands for, and the normal law of θ. Immutable. */
public final class Law {
    /** The ζ of a family without a shared pile. */
    public static final double NO_PILE = -1000;
    /** In the outermost share of the values on either side, groups do not differ in shape. */
    public static final double SHARED_TAIL = 0.01;

    private final Frame frame;
    private final Splines splines;
    private final Member centre;
    private final double[][] loadings;
    private final double[][] byCoefficient;
    private final Prior prior;
    private final Curve typical;
    private final boolean resolved;
    private final double lowerEnd;
    private final double upperEnd;
    private final Stock stock;

    /** One distribution: its level a, its log spread s, and its coefficients. */
    public record Member(double level, double logSpread, double[] coefficients) { }

    /**
     * @param centre the member with θ = 0
     * @param loadings for each entry of θ after the placement, what a unit of it adds to the coefficients
     * @param covariance of θ, among groups with the same covariates
     */
    public Law(Frame frame, Splines splines, Member centre, double[][] loadings, double[][] covariance) {
        this(frame, splines, centre, loadings, covariance, LevelLaw.NORMAL);
    }

    public Law(Frame frame, Splines splines, Member centre, double[][] loadings, double[][] covariance,
            LevelLaw levels) {
        this.frame = frame;
        lowerEnd = frame.lowerEnd();
        upperEnd = frame.upperEnd();
        this.splines = splines;
        this.centre = centre;
        this.loadings = loadings;
        byCoefficient = Matrices.transpose(loadings, Splines.COEFFICIENTS);
        prior = new Prior(new double[size()], covariance, levels);
        typical = splines.curve(centre.coefficients);
        Region region = new Region(splines);
        region.setCoefficients(centre.coefficients);
        resolved = region.isResolved();
        stock = new Stock(this);
    }

    public Frame frame() {
        return frame;
    }

    public Splines splines() {
        return splines;
    }

    public Member centre() {
        return centre;
    }

    public double[][] loadings() {
        return loadings;
    }

    /** For a group of which nothing is known but that it is typical in its covariates. */
    public Prior prior() {
        return prior;
    }

    /** The density of u at θ = 0. */
    public Curve typical() {
        return typical;
    }

    /** The length of θ. */
    public int size() {
        return placement() + loadings.length;
    }

    public int placement() {
        return frame.placement();
    }

    /** How many of the first entries of θ are level, spread and ζ. */
    public int lead() {
        return frame.lead();
    }

    /** With what is learnt after the shapes. */
    public Law with(LevelLaw levels, Repeats repeats) {
        return new Law(frame.with(frame.recording().with(repeats)), splines, centre, loadings, prior.covariance(),
            levels);
    }

    /** The frame's, which takes long to work out. */
    double lowerEnd() {
        return lowerEnd;
    }

    double upperEnd() {
        return upperEnd;
    }

    Stock stock() {
        return stock;
    }

    /** Whether the typical member is wide enough for the quadrature. */
    boolean isResolved() {
        return resolved;
    }

    /** Among the {@link Scores}, that of an entry of θ. The family's own error comes third, as it matters much. */
    int dimensionOf(int entry) {
        return entry < 2 ? entry : entry + 1;
    }

    /** One that θ does not use. */
    int spareDimension(int index) {
        return index == 0 ? 2 : Math.max(2, size()) + index;
    }

    double level(double[] theta) {
        return centre.level + (placement() > 0 ? theta[0] : 0);
    }

    double logSpread(double[] theta) {
        return centre.logSpread + (placement() > 1 ? theta[1] : 0);
    }

    /** Takes all of θ. */
    public Member member(double[] theta) {
        double[] coefficients = centre.coefficients.clone();
        for (int k = 0; k < loadings.length; k++) {
            Vectors.addScaled(coefficients, theta[placement() + k], loadings[k]);
        }
        return new Member(level(theta), logSpread(theta), coefficients);
    }

    /** The member's distribution of the hidden value. */
    public Smooth smooth(double[] theta) {
        return new Hidden(frame, Mixture.of(this, List.of(weighted(theta))));
    }

    Draw weighted(double[] theta) {
        Member member = member(theta);
        Shape shape = new Shape(splines, member.coefficients, false);
        return new Draw(0, shape, 1, member.level, member.logSpread, member.coefficients[Splines.SIZE], 0);
    }

    /** The coefficients after a change of the form. */
    double[] moved(double[] coefficients, double[] formChange) {
        double[] moved = Matrices.combine(loadings, formChange, Splines.COEFFICIENTS);
        Vectors.addScaled(moved, 1, coefficients);
        return moved;
    }

    /** The covariance of the coefficients, from that of the form. */
    double[][] onCoefficients(double[][] formCovariance) {
        return Matrices.sandwich(byCoefficient, formCovariance);
    }
}
