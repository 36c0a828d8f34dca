package org.example.repdens.core.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.GroupScores;
import org.example.repdens.core.family.Provenance;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.TrainingGroup.Use;
import org.example.repdens.core.training.shape.Learnt;

/** Keeps track of the groups of one training run, and puts its result together. */
final class Roster {
    private static final long MOST_PILOT_CELLS = 50_000_000;
    private static final double[] NO_SCORES = {};

    private final List<TrainingGroup> groups = new ArrayList<>();
    private final Map<GroupKey, Traits> places = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    void add(GroupKey key, long size, Use use) {
        add(key, size, use, Traits.NONE);
    }

    void add(GroupKey key, long size, Use use, Traits place) {
        if (!place.isEmpty()) {
            places.put(key, place);
        }
        groups.add(new TrainingGroup(key, size, use, NO_SCORES));
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> namesOf(Use use) {
        return groups.stream().filter(group -> group.use() == use).map(group -> group.key().label()).toList();
    }

    /** Pilot densities are all held at once. */
    static void checkRoomForPilots(int count, int gridSize) {
        if ((long) count * gridSize > MOST_PILOT_CELLS) {
            throw new InputException("The published method takes at most " + Words.count(MOST_PILOT_CELLS / gridSize,
                "training group") + " on a grid of " + gridSize + " points, but there are " + count
                + ". Raise the minimum group size, use fewer grid points, or train by likelihood.");
        }
    }

    TrainingResult finish(Training training, Range range, Learnt learnt, OptionalDouble bandwidth) {
        return finish(learnt.scores(), bandwidth,
            provenance -> DensityFamily.of(training.spec(), range, learnt.shapes(), learnt.momentPriors(), provenance));
    }

    /** The scores have a row for each group that was used. */
    TrainingResult finish(double[][] usedScores, OptionalDouble bandwidth, Function<Provenance, DensityFamily> family) {
        List<TrainingGroup> used = new ArrayList<>();
        List<TrainingGroup> all = new ArrayList<>();
        for (TrainingGroup group : groups) {
            if (group.use().isUsed()) {
                used.add(new TrainingGroup(group.key(), group.size(), group.use(), usedScores[used.size()]));
            }
            all.add(group.use().isUsed() ? used.get(used.size() - 1) : group);
        }
        int kept = Math.min(used.size(), Provenance.MAX_SCORES);
        IntUnaryOperator start = i -> (int) ((long) i * used.size() / kept);
        // One from each stretch, at random: an even stride could meet only one kind of alternating groups.
        Random random = new Random(1);
        List<GroupScores> scores = IntStream.range(0, kept)
            .mapToObj(i -> used.get(random.nextInt(start.applyAsInt(i), start.applyAsInt(i + 1))))
            .map(group -> GroupScores.of(Words.shortened(group.key().label(), Provenance.MAX_NAME_LENGTH),
                group.size(), group.scores()).withTraits(places.getOrDefault(group.key(), Traits.NONE)))
            .toList();
        Provenance provenance = new Provenance(used.size(), used.stream().mapToLong(TrainingGroup::size).sum(),
            bandwidth, scores);
        return new TrainingResult(family.apply(provenance), all, warnings);
    }
}
