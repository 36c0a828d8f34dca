package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.Optional;

import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.rows.Context;
import org.example.repdens.core.rows.PileChance;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.rows.Timing;
import org.example.repdens.core.rows.WorkingScale;

/** The lines of a family file on the covariates that vary within groups. */
final class RowFormat {
    private RowFormat() {
    }

    static void write(RowModel model, FamilyLineWriter lines) {
        lines.key("rows").numbers(model.axis().least(), model.spread(), model.pile().mean(), model.pile().variance())
            .whole(model.slopes().length);
        Arrays.stream(model.slopes()).forEach(lines::whole);
        lines.key("lines").numbers(model.lineMean()).triangle(model.lineCovariance());
        lines.key("context").numbers(model.context().slope(), model.context().between(), model.context().within());
        RecordingFormat.write(model.axis().recording(), lines);
        model.effects().write(lines);
        model.timing().ifPresent(timing -> {
            // Where time moves nothing, the family has chosen a scale of its own.
            lines.key("time-scale").choice(model.axis().transform().scale()).numbers(model.axis().transform().knee());
            TimeFormat.write(timing.model(), lines);
        });
    }

    static Optional<RowModel> read(FamilyLineReader lines, Transform transform, Optional<TimeColumn> time) {
        if (!lines.isNext("rows")) {
            return Optional.empty();
        }
        double[] numbers = lines.key("rows").numbers(4);
        int[] slopes = new int[lines.whole(0, RowModel.MOST_SLOPES)];
        Arrays.setAll(slopes, k -> lines.whole(0, Design.MAX_COVARIATES));
        double[] mean = lines.key("lines").numbers(1 + slopes.length);
        double[][] covariance = lines.symmetric(mean.length);
        Context context = new Context(lines.key("context").number(), lines.number(), lines.number());
        Recording recording = RecordingFormat.read(lines);
        Effects effects = Effects.read(lines);
        Optional<TimeColumn> timed = time.filter(column -> lines.isNext("time-scale"));
        Transform own = timed.isEmpty() ? transform
            : new Transform(lines.key("time-scale").choice(Scale.class), lines.number());
        return Optional.of(new RowModel(new WorkingScale(recording, own, numbers[0]), effects, numbers[1], slopes, mean,
            covariance, context, new PileChance(numbers[2], numbers[3]),
            timed.map(column -> new Timing(column, TimeFormat.read(lines)))));
    }
}
