package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Curve;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Estimate;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Scores;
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
    /** The estimate is blurred by one of a few variances, each √2 times the last, from this share of its own on. */
    private static final double LEAST_BLUR = 1.0 / 16;
    private static final int BLURS = 11;

    private final Recording recording;
    private final Moved.Stage stage;
    private final int pointCount;
    private final Body body;
    private final Map<Integer, Body> blurred = new ConcurrentHashMap<>();
    /** The part of the body's variance which is doubt about the group's level. */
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
        Frame frame = population.law().frame();
        Curve curve = ordinary.curve();
        members = truths.map(known -> known.members(MEMBERS)).orElse(List.of()).stream()
            .map(member -> Knots.of(odds -> stage.transform().toWorking(member.smooth().quantile(odds)))).toList();
        Knots knots = Knots.of(odds -> frame.centre() + frame.unit() * curve.quantile(odds));
        body = new Body(curve, frame.centre(), frame.unit(), centre(knots), variance(knots));
        ofLevel = !predictive ? 0 : Math.min(0.99 * body.variance(),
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

    /** The estimate is blurred by most of what is unknown of the rows' level, and then gets each row's variance. */
    private Smooth smooth(List<Place> places) {
        double noise = places.stream().mapToDouble(place -> ofLevel(place) / ofSpread(place)).min().orElseThrow()
            - ofLevel;
        double steps = Math.floor(2 * Math.log(noise / body.variance() / LEAST_BLUR) / Math.log(2));
        Body base = !(steps >= 0) ? body : blurred.computeIfAbsent((int) Math.min(BLURS - 1, steps),
            step -> body.blurred(body.variance() * LEAST_BLUR * Math.pow(2, step / 2.0)));
        double[] shares = piled(places, place -> place.pile().predictive());
        return base.smooth(IntStream.range(0, places.size()).mapToObj(r -> new Body.Copy(shares[r],
            places.get(r).shift(), Math.sqrt((ofLevel(places.get(r)) + (body.variance() - ofLevel)
                * ofSpread(places.get(r))) / base.variance()))).toList(), stage);
    }

    private double ofLevel(Place place) {
        return ofLevel + place.unsure() + place.scatter();
    }

    /** The factor on an ordinary row's variance. */
    private static double ofSpread(Place place) {
        return place.stretch() * place.stretch() * Math.exp(2 * place.stretchUnsure());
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
