package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Repeats;
import org.example.repdens.core.rows.RowFamily;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.rows.RowTraining;
import org.example.repdens.core.rows.WorkingScale;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/**
 * Training with a time, or covariates that vary within groups: learns their effects, and then the family of ordinary
 * rows.
 */
final class RowStage {
    private static final int GROUPS_PER_TASK = 16;
    private static final int GROUPS_JUDGED = 200;
    /** Of the progress bar. */
    private static final double EFFECTS = 0.3;

    private RowStage() {
    }

    /** The covariates that differ among the rows of some group. */
    static List<String> varying(Training training, List<Group> groups) {
        return training.covariates().stream().distinct().filter(name -> groups.stream()
            .flatMap(group -> group.sample().rows().stream()).anyMatch(rows -> rows.names().contains(name))).toList();
    }

    /** The groups come largest first, with the recording and the scales that their own values have. */
    static LikelihoodTraining.Result learn(Training training, List<Group> groups, Recording recording,
            List<Transform> scales, Monitor monitor) {
        List<String> names = varying(training, groups);
        double least = groups.stream().flatMapToDouble(group -> Arrays.stream(group.sample().located().values()))
            .filter(y -> y > 0).min().orElse(1);
        RowTraining.Result rows = RowTraining.learn(groups.stream().map(Group::sample).map(Rows::of).toList(), names,
            training.spec().time(),
            scales.stream().map(scale -> new WorkingScale(recording, scale, least)).toList(),
            monitor.part(0, EFFECTS));
        Training rest = training.withCovariates(training.covariates().stream().filter(name -> !names.contains(name))
            .toList()).withoutTime();
        if (rows.model().isEmpty()) {
            return LikelihoodTraining.learn(rest, groups, monitor.part(EFFECTS, 1)).after(rows.warnings());
        }
        RowModel model = rows.model().get();
        List<Group> adjusted = Parallel.slices(groups.size(), GROUPS_PER_TASK, monitor, (from, to) -> groups
            .subList(from, to).stream().map(group -> new Group(group.key(), model.of(group.sample()).adjusted(),
                group.traits())).toList()).stream().flatMap(List::stream).toList();
        if (!model.moves()) {
            return LikelihoodTraining.learn(rest, adjusted, monitor.part(EFFECTS, 1)).after(rows.warnings())
                .with(model);
        }
        List<Group> told = adjusted.stream().filter(group -> group.sample().size() > 0).toList();
        if (told.size() < 2 || told.stream().allMatch(group -> group.sample().distinct() == 0)) {
            throw new InputException("The values take too few different numbers for a time, or covariates that vary "
                + "within groups. Train without " + Words.quotedList(Stream.concat(names.stream(),
                    training.time().stream()).toList()) + ", or make them group columns.");
        }
        LikelihoodTraining.Result ordinary = LikelihoodTraining.learn(rest, told, Optional.of(model.axis()),
            monitor.part(EFFECTS, 1));
        Iterator<double[]> learnt = Arrays.asList(ordinary.scores()).iterator();
        double[][] scores = adjusted.stream()
            .map(group -> group.sample().size() > 0 ? learnt.next() : new double[ordinary.total().length])
            .toArray(double[][]::new);
        List<Sample> samples = groups.stream().map(Group::sample).toList();
        int count = Math.min(GROUPS_JUDGED, samples.size());
        int[] judged = IntStream.range(0, count).map(i -> (int) ((i + 0.5) * samples.size() / count)).toArray();
        RowFamily family = new RowFamily(ordinary.population(), model);
        Map<Integer, Distribution> members = new HashMap<>();
        IntFunction<Distribution> member = group -> members.computeIfAbsent(group,
            unused -> family.member(scores[group], samples.get(group)));
        // Edges and own piles are those of the table's values, which the values of ordinary rows do not have.
        Edges edges = EdgeSearch.find(family.frame(), samples, judged, member, group -> samples.get(group).weight());
        Repeats repeats = recording.repeats().completed(Arrays.stream(judged).mapToObj(samples::get).toList(),
            recording, i -> member.apply(judged[i]).recorded().smooth());
        return new LikelihoodTraining.Result(ordinary.population().withEdges(edges), Optional.of(model.with(repeats)),
            ordinary.total(), scores, ordinary.objectives(),
            Stream.of(rows.warnings(), ordinary.warnings(), EdgeSearch.warnings(edges))
                .flatMap(List::stream).toList(), ordinary.settled());
    }
}
