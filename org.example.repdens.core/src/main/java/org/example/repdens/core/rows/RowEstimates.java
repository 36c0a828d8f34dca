package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Curve;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Estimate;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Scores;
import org.example.repdens.core.model.Warp;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;

/** Moves a group's estimate and members from an ordinary row to the rows that are asked for. Any thread may use it. */
public final class RowEstimates {
    /** So many members stand for the posterior. */
    private static final int MEMBERS = 128;
    /** The log odds of Gauss and Hermite's outer points, √3 standard deviations out, and of one standard deviation. */
    private static final double OUTER = 3.1363;
    private static final double INNER = 1.6683;
    private static final int POINTS = 217;

    private final Recording recording;
    private final Moved.Stage stage;
    private final int pointCount;
    private final Frame frame;
    private final Curve curve;
    /** Of the estimate, on the working scale. */
    private final double centre;
    private final double variance;
    /** The part of that which is doubt about the group's level. */
    private final double ofLevel;
    private final List<Knots> members;
    private final List<Place> own;
    private final Smooth inOwnRows;
    private final OwnPiles piles;

    /**
     * @param own where the sample's rows lie
     * @param ordinary the estimate for an ordinary row
     * @param truths what that may truly be; none where only the estimate is wanted
     * @param predictive whether the estimate is their average
     */
    public RowEstimates(RowModel model, Population population, Sample sample, List<Place> own, Estimate ordinary,
        Optional<Limits> truths, boolean predictive) {
        recording = model.axis().recording().suiting(sample);
        stage = Moved.Stage.of(model.axis(), population.unseen(sample.size()));
        pointCount = population.points();
        frame = population.law().frame();
        curve = ordinary.curve();
        members = truths.map(known -> known.members(MEMBERS)).orElse(List.of()).stream()
            .map(member -> Knots.of(odds -> stage.transform().toWorking(member.smooth().quantile(odds)))).toList();
        Knots knots = Knots.of(odds -> frame.centre() + frame.unit() * curve.quantile(odds));
        centre = centre(knots);
        variance = variance(knots);
        ofLevel = !predictive ? 0 : Math.min(0.99 * variance,
            StatUtils.variance(members.stream().mapToDouble(RowEstimates::centre).toArray()));
        this.own = own;
        inOwnRows = smooth(own);
        piles = OwnPiles.of(recording, sample, inOwnRows);
    }

    /** Of one member, in rows that lie so. */
    public static Distribution member(RowModel model, Population population, double[] theta, List<Place> places) {
        return new RowEstimates(model, population, Sample.of(), places, population.member(theta), Optional.empty(),
            false).estimate(places);
    }

    private static double centre(Smooth smooth) {
        return (smooth.quantile(-OUTER) + 4 * smooth.quantile(0) + smooth.quantile(OUTER)) / 6;
    }

    private static double variance(Smooth smooth) {
        return Math.pow((smooth.quantile(INNER) - smooth.quantile(-INNER)) / 2, 2);
    }

    public Distribution estimate(List<Place> places) {
        Smooth smooth = places == own ? inOwnRows : smooth(places);
        return new RowDistribution(recorded(piles.in(() -> smooth), piled(places, place -> place.pile().predictive()),
            smooth), stage.transform(), stage.unseen(), pointCount);
    }

    private Smooth smooth(List<Place> places) {
        return places.size() == 1 ? new Moved(new OnCurve(curve), offset(places.get(0)), factor(places.get(0)), stage)
            : new Moved(new OnCurve(mixture(places, piled(places, place -> place.pile().predictive()))), 0, 1, stage);
    }

    /** Each place's share of all rows that is not at the pile, and last the share that is. */
    private static double[] piled(List<Place> places, ToDoubleFunction<Place> odds) {
        double[] shares = new double[places.size() + 1];
        for (int r = 0; r < places.size(); r++) {
            double its = odds.applyAsDouble(places.get(r));
            shares[r] = places.get(r).share() * (its <= Law.NO_PILE ? 1 : Odds.probability(-its));
            shares[places.size()] += its <= Law.NO_PILE ? 0 : places.get(r).share() * Odds.probability(its);
        }
        return shares;
    }

    private Recorded recorded(Piles ownPiles, double[] piled, Smooth smooth) {
        return new Recorded(recording, ownPiles.beside(recording,
            Math.log(piled[piled.length - 1] / StatUtils.sum(piled, 0, piled.length - 1))), smooth);
    }

    /** The estimate keeps its shape, and gets the variance that such a row has. */
    private double factor(Place place) {
        return frame.unit() * Math.sqrt((ofLevel + place.unsure() + place.scatter() + (variance - ofLevel)
            * place.stretch() * place.stretch() * Math.exp(2 * place.stretchUnsure())) / variance);
    }

    private double offset(Place place) {
        return centre + place.shift() - factor(place) * (centre - frame.centre()) / frame.unit();
    }

    private Curve mixture(List<Place> places, double[] shares) {
        double[] offsets = places.stream().mapToDouble(this::offset).toArray();
        double[] factors = places.stream().mapToDouble(this::factor).toArray();
        double widest = Vectors.max(factors);
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int r = 0; r < offsets.length; r++) {
            first = Math.min(first, offsets[r] + factors[r] * curve.point(0));
            last = Math.max(last, offsets[r] + factors[r] * curve.point(curve.size() - 1));
        }
        DoubleSummaryStatistics shifts = places.stream().mapToDouble(Place::shift).summaryStatistics();
        double middle = centre + (shifts.getMin() + shifts.getMax()) / 2;
        double unit = (shifts.getMax() - shifts.getMin()) / 2 / Warp.BULK + Math.sqrt(variance) * widest / frame.unit();
        double from = Warp.toT((first - middle) / unit);
        double to = Warp.toT((last - middle) / unit);
        // As close as the narrowest of them needs.
        int count = (int) Math.min(8 * POINTS, POINTS * unit * frame.unit() / Math.sqrt(variance)
            / StatUtils.min(factors));
        double[] points = Arrays.stream(Grid.even(from, to, count).points()).map(t -> middle + unit * Warp.toU(t))
            .toArray();
        double[] logs = new double[points.length];
        for (int i = 0; i < logs.length; i++) {
            double sum = Double.MIN_NORMAL;
            for (int r = 0; r < offsets.length; r++) {
                sum += shares[r] / factors[r] * Math.exp(curve.logDensity((points[i] - offsets[r]) / factors[r]));
            }
            logs[i] = Math.log(sum);
        }
        return new Curve(points, logs, curve.lowerRate() / widest, curve.upperRate() / widest);
    }

    /** The level is that of the intervals. */
    public Limits limits(List<Place> places, double level) {
        Piles there = piles.in(() -> smooth(places));
        return new EvenLimits(IntStream.range(0, members.size()).mapToObj(m -> truth(m, places,
            there.drawn(k -> Scores.of(0, 3 + k)[m]))).toList(), level);
    }

    private Recorded truth(int m, List<Place> places, Piles ownPiles) {
        Knots member = members.get(m);
        double middle = centre(member);
        double spread = variance(member);
        double[] offsets = new double[places.size()];
        double[] factors = new double[offsets.length];
        for (int r = 0; r < offsets.length; r++) {
            Place place = places.get(r);
            double stretch = place.stretch() * Math.exp(Scores.of(0, 2)[m] * Math.sqrt(place.stretchUnsure()));
            factors[r] = Math.sqrt(stretch * stretch + place.scatter() / spread);
            offsets[r] = middle * (1 - factors[r]) + place.shift() + Scores.of(0, 0)[m] * Math.sqrt(place.unsure());
        }
        double[] piled = piled(places, place -> place.pile().at(Scores.of(0, 1)[m]));
        return recorded(ownPiles, piled, offsets.length == 1 ? new Moved(member, offsets[0], factors[0], stage)
            : new Moved(mixture(member, offsets, factors, piled), 0, 1, stage));
    }

    /** Its knots are where the places' own would lie if they had no shifts, spread over as much room as all take. */
    private static Knots mixture(Knots member, double[] offsets, double[] factors, double[] shares) {
        double[] xs = new double[Knots.ODDS.length];
        double[] odds = new double[xs.length];
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double middle = member.quantile(0);
        for (int r = 0; r < offsets.length; r++) {
            ends[0] = Math.min(ends[0], offsets[r] + factors[r] * middle);
            ends[1] = Math.max(ends[1], offsets[r] + factors[r] * middle);
        }
        double widest = Vectors.max(factors);
        Arrays.setAll(xs, i -> ends[0] + (ends[1] - ends[0]) * i / (xs.length - 1) + widest
            * (member.xs()[i] - middle));
        double[] below = new double[xs.length];
        double[] above = new double[xs.length];
        for (int r = 0; r < offsets.length; r++) {
            for (int i = 0; i < xs.length; i++) {
                odds[i] = (xs[i] - offsets[r]) / factors[r];
            }
            member.toLogOdds(odds);
            addTails(odds, shares[r], below, above);
        }
        Arrays.setAll(odds, i -> Math.log(below[i] / above[i]));
        return new Knots(xs, odds);
    }

    private static void addTails(double[] odds, double share, double[] below, double[] above) {
        double[] ratios = new double[odds.length];
        for (int i = 0; i < odds.length; i++) {
            ratios[i] = -Math.abs(odds[i]);
        }
        Vectors.expBelow(ratios, 0, ratios);
        for (int i = 0; i < odds.length; i++) {
            double larger = share / (1 + ratios[i]);
            below[i] += odds[i] < 0 ? larger * ratios[i] : larger;
            above[i] += odds[i] < 0 ? larger : larger * ratios[i];
        }
    }
}
