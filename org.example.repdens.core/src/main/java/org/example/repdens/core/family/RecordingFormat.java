package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.observation.Cells;
import org.example.repdens.core.observation.PileLaw;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Repeats;
import org.example.repdens.core.observation.Steps;

/** The lines of a family file that say how values are recorded. Those that version 2 lacks may be absent. */
final class RecordingFormat {
    /** In the order of their numbers in the file. */
    private static final List<Steps.Use> USES = List.of(Steps.Use.IGNORED, Steps.Use.COARSE, Steps.Use.FINE);

    private RecordingFormat() {
    }

    static void write(Recording recording, FamilyLineWriter lines) {
        Steps steps = recording.steps();
        lines.key("lowest").bound(recording.lowest());
        lines.key("highest").bound(recording.highest());
        lines.key("rounding").numbers(steps.size(), steps.origin()).whole(USES.indexOf(steps.use()));
        lines.key("zeros").flag(recording.isPile(0));
        if (recording.pile().isPresent() && !recording.isPile(0)) {
            lines.key("pile").numbers(recording.pile().getAsDouble());
        }
        Cells cells = recording.cells();
        if (cells.values().length > 0) {
            lines.key("cells").whole(cells.values().length).flag(cells.proportional()).numbers(cells.values());
            Arrays.stream(cells.starts()).forEach(lines::bound);
            Arrays.stream(cells.ends()).forEach(lines::bound);
        }
        Repeats repeats = recording.repeats();
        if (!repeats.equals(Repeats.RARE)) {
            lines.key("repeats").numbers(repeats.rough().rates()).numbers(repeats.exact().rates())
                .numbers(repeats.spread());
        }
    }

    static Recording read(FamilyLineReader lines) {
        Recording recording = Recording.within(lines.key("lowest").bound(Double.NEGATIVE_INFINITY),
            lines.key("highest").bound(Double.POSITIVE_INFINITY)).with(new Steps(lines.key("rounding").number(),
            lines.number(), USES.get(lines.whole(0, USES.size() - 1))));
        if (lines.key("zeros").flag()) {
            recording = recording.withPile(0);
        } else if (lines.isNext("pile")) {
            recording = recording.withPile(lines.key("pile").number());
        }
        if (lines.isNext("cells")) {
            int count = lines.key("cells").whole(1, Cells.MOST);
            boolean proportional = lines.flag();
            recording = recording.with(new Cells(lines.numbers(count), bounds(lines, count, Double.NEGATIVE_INFINITY),
                bounds(lines, count, Double.POSITIVE_INFINITY), recording.steps().size() / 2, proportional));
        }
        return !lines.isNext("repeats") ? recording
            : recording.with(new Repeats(new PileLaw(lines.key("repeats").numbers(PileLaw.KINDS)),
                new PileLaw(lines.numbers(PileLaw.KINDS)), lines.number()));
    }

    private static double[] bounds(FamilyLineReader lines, int count, double open) {
        return DoubleStream.generate(() -> lines.bound(open)).limit(count).toArray();
    }
}
