package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.time.Blocks;
import org.example.repdens.core.time.Cycle;
import org.example.repdens.core.time.Grain;
import org.example.repdens.core.time.Part;
import org.example.repdens.core.time.Pattern;
import org.example.repdens.core.time.Runs;
import org.example.repdens.core.time.TimeModel;
import org.example.repdens.core.time.Timeline;

/** The lines of a family file on time. */
final class TimeFormat {
    private TimeFormat() {
    }

    static void write(TimeModel model, FamilyLineWriter lines) {
        lines.key("timeline").numbers(model.timeline().first(), model.timeline().last());
        Arrays.stream(model.timeline().phases()).forEach(phases -> lines.flag(phases.length > 0).numbers(phases));
        lines.key("grains").whole(model.grains().size());
        model.grains().forEach(grain -> lines.key("periods").whole(grain.size()).numbers(grain.starts())
            .numbers(grain.ends()));
        Stream.of(model.level(), model.stretch(), model.pile()).forEach(pattern -> write(pattern, lines));
        lines.key("departures").numbers(model.own().variances());
        lines.key("runs").numbers(model.spread(), model.spreadDoubt(), model.runs().share(), model.runs().length(),
            model.pileRuns().share(), model.pileRuns().length());
    }

    private static void write(Pattern pattern, FamilyLineWriter lines) {
        lines.key("pattern").whole(pattern.parts().size());
        pattern.parts().forEach(lines::choice);
        lines.numbers(pattern.blocks().variances()).numbers(pattern.typical()).numbers(pattern.mean())
            .triangle(pattern.covariance());
    }

    static TimeModel read(FamilyLineReader lines) {
        Timeline timeline = new Timeline(lines.key("timeline").number(), lines.number(), Arrays.stream(Cycle.values())
            .map(cycle -> lines.numbers(lines.flag() ? Cycle.STANDING : 0)).toArray(double[][]::new));
        List<Grain> grains = IntStream.range(0, lines.key("grains").whole(0, 2)).mapToObj(grain -> {
            int size = lines.key("periods").whole(2, Grain.MOST_PERIODS);
            return new Grain(lines.numbers(size), lines.numbers(size));
        }).toList();
        Pattern level = read(lines, timeline, grains);
        Pattern stretch = read(lines, timeline, List.of());
        Pattern pile = read(lines, timeline, List.of());
        Blocks own = blocks(lines.key("departures"), level.parts(), List.of());
        return new TimeModel(level, grains, own, lines.key("runs").number(), lines.number(),
            new Runs(lines.number(), lines.number()), stretch, pile, new Runs(lines.number(), lines.number()));
    }

    private static Pattern read(FamilyLineReader lines, Timeline timeline, List<Grain> grains) {
        List<Part> parts = IntStream.range(0, lines.key("pattern").whole(0, Part.values().length))
            .mapToObj(part -> lines.choice(Part.class)).toList();
        Blocks blocks = blocks(lines, parts, grains);
        double[] typical = lines.numbers(parts.stream().mapToInt(Part::width).sum());
        double[] mean = lines.numbers(Arrays.stream(blocks.widths()).sum());
        return new Pattern(timeline, parts, blocks, mean, lines.symmetric(mean.length), typical);
    }

    private static Blocks blocks(FamilyLineReader lines, List<Part> parts, List<Grain> grains) {
        int[] widths = Pattern.blocks(parts, grains).widths();
        return new Blocks(widths, lines.numbers(widths.length));
    }
}
