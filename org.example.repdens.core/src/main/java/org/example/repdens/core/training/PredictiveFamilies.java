package org.example.repdens.core.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.family.Provenance;
import org.example.repdens.core.model.Extent;
import org.example.repdens.core.model.FormMoments;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.NormalPoints;
import org.example.repdens.core.observation.Recordings;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.training.likelihood.LikelihoodTraining;
import org.example.repdens.core.training.shape.MomentPriors;

/** Makes a family from what training by likelihood has learnt: the limits of MLE, and BLUP's moments. */
final class PredictiveFamilies {
    /** Shrunken scores understate the spread, so the limits of MLE and BLUP are at least this many deviations out. */
    private static final double LEAST_LIMIT = 3;
    private static final int DRAWN_PAIRS = 100;

    private PredictiveFamilies() {
    }

    static DensityFamily of(Training training, LikelihoodTraining.Result learnt, Provenance provenance) {
        Law law = learnt.population().law();
        return DensityFamily.of(training.withScale(law.frame().scale()).spec(), learnt.population(),
            IntStream.range(0, law.size()).mapToObj(k -> extent(learnt, k)).toList(), momentPriors(law), provenance)
            .withRows(learnt.rows());
    }

    private static Extent extent(LikelihoodTraining.Result learnt, int k) {
        DoubleSummaryStatistics scores = Arrays.stream(learnt.scores()).mapToDouble(row -> row[k]).summaryStatistics();
        double middle = (scores.getMin() + scores.getMax()) / 2;
        double width = scores.getMax() - scores.getMin();
        double least = LEAST_LIMIT * Math.sqrt(learnt.total()[k][k]);
        return new Extent(learnt.total()[k][k], Math.min(-least, middle - width), Math.max(least, middle + width));
    }

    /** From members that are drawn from the law, and so spread as the groups do, which their modes would not. */
    private static List<MomentPrior> momentPriors(Law law) {
        Cholesky root = Cholesky.of(law.prior().covariance());
        double[][] draws = Arrays.stream(NormalPoints.of(DRAWN_PAIRS, law.size())).map(root::timesLower)
            .toArray(double[][]::new);
        FormMoments moments = new FormMoments(law);
        double[][] within = new double[law.size()][law.size()];
        for (double[] theta : draws) {
            Matrices.addScaled(within, 1.0 / draws.length, moments.covariance(theta));
        }
        double[][] own = Arrays.stream(draws).map(moments::coordinates).toArray(double[][]::new);
        return IntStream.rangeClosed(1, law.size()).mapToObj(size -> MomentPriors.of(Arrays.stream(draws)
            .map(theta -> Arrays.copyOf(moments.coordinates(Arrays.copyOf(Arrays.copyOf(theta, size), law.size())),
                size)).toArray(double[][]::new), own, within)).toList();
    }

    /** What training chose and found. */
    static List<String> notes(Training training, DensityFamily family) {
        List<String> chosen = new ArrayList<>();
        if (training.choosesScale()) {
            chosen.add(family.population().orElseThrow().law().frame().transform().description());
        }
        if (training.alignment().isEmpty()) {
            chosen.add(family.alignment().description());
        }
        List<String> notes = new ArrayList<>();
        if (!chosen.isEmpty()) {
            notes.add("Chose what predicts the values best: " + String.join(", and ", chosen) + ".");
        }
        notes.addAll(Recordings.notes(family.recording(), training.upper().isPresent()));
        family.rows().map(RowModel::notes).ifPresent(notes::addAll);
        return notes;
    }
}
