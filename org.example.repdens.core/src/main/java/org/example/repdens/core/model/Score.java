package org.example.repdens.core.model;

import java.util.List;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * What one group tells training: the derivatives of its log evidence in the population's mean level, log spread and
 * coefficients, in that order. Those in the population's covariance are (gradient gradient′ − information) / 2.
 *
 * @param information the negative second derivative, by Louis's identity
 * @param formSlope a correction to twice the derivative in the covariance of the form; see {@link Kurtosis}
 */
public record Score(Lattice lattice, double logEvidence, double[] gradient, double[][] information,
    double[][] formSlope) {
    public static final int SIZE = 2 + Splines.COEFFICIENTS;

    static Score of(Lattice lattice, List<Integrator.Draft> drafts, ModeSearch search, Kurtosis.Term term) {
        Law law = lattice.law();
        int placement = law.placement();
        double[][] precision = lattice.prior().precision();
        // The score is linear in the form; these are its slopes.
        double[][] slopes = new double[law.size() - placement][SIZE];
        for (int k = 0; k < slopes.length; k++) {
            System.arraycopy(precision[placement + k], 0, slopes[k], 0, placement);
            for (int j = 0; j < Splines.COEFFICIENTS; j++) {
                slopes[k][2 + j] = -search.pulled[k][j];
            }
        }
        // One column for each source of the score's variance: the nodes, then the form's independent directions.
        int nodes = drafts.size();
        double[][] spread = new double[SIZE][nodes + slopes.length];
        double[] gradient = new double[SIZE];
        double[] roots = new double[nodes];
        for (int j = 0; j < nodes; j++) {
            double[] score = scoreAt(drafts.get(j), lattice, slopes);
            roots[j] = Math.sqrt(lattice.nodes().get(j).weight());
            for (int i = 0; i < SIZE; i++) {
                gradient[i] += roots[j] * roots[j] * score[i];
                spread[i][j] = score[i];
            }
        }
        double[][] information = new double[SIZE][SIZE];
        double[] column = new double[slopes.length];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < nodes; j++) {
                spread[i][j] = roots[j] * (spread[i][j] - gradient[i]);
            }
            for (int k = 0; k < column.length; k++) {
                column[k] = slopes[k][i];
            }
            search.formFactor.solveLower(column);
            System.arraycopy(column, 0, spread[i], nodes, column.length);
            Vectors.dots(spread[i], spread, i + 1, information[i]);
            for (int j = 0; j <= i; j++) {
                double complete = i < placement ? precision[i][j]
                    : j >= 2 ? search.likelihood.information[i - 2][j - 2] : 0;
                information[i][j] = complete - information[i][j];
            }
        }
        Matrices.mirror(information);
        return new Score(lattice, lattice.logEvidence() + term.logEvidence(), gradient, information, term.slope());
    }

    /** The prior's score for the placement, and the likelihood's for the coefficients, at a node's mean. */
    private static double[] scoreAt(Integrator.Draft node, Lattice lattice, double[][] slopes) {
        Law law = lattice.law();
        Prior prior = lattice.prior();
        double[] score = Matrices.combine(slopes, node.shift(), SIZE);
        for (int j = 0; j < Splines.COEFFICIENTS; j++) {
            score[2 + j] += node.gradient()[j];
        }
        for (int k = 0; k < law.size(); k++) {
            double theta = k >= law.placement() ? lattice.base()[k]
                : k == 0 ? node.level() - law.centre().level() : node.logSpread() - law.centre().logSpread();
            for (int j = 0; j < law.placement(); j++) {
                score[j] += prior.precision()[j][k] * (theta - prior.centre()[k]);
            }
        }
        return score;
    }

    /** What a group in the prior's power tail adds to gradient², for the level (0) or the spread (1). */
    public double pull(int coordinate) {
        return lattice.prior().pull(coordinate);
    }
}
