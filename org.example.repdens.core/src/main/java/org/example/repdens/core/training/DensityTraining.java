package org.example.repdens.core.training;

import java.util.List;
import java.util.OptionalDouble;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.TrainingGroup.Use;
import org.example.repdens.core.training.pilot.Fpca;

/** Training from completely known densities. */
final class DensityTraining {
    private DensityTraining() {
    }

    static TrainingResult run(Training training, List<GivenDensity> densities, Monitor monitor) {
        Roster roster = new Roster();
        densities.forEach(density -> roster.add(density.key(), density.size(),
            density.size() > 1 ? Use.USED : density.size() == 1 ? Use.TOO_SMALL : Use.NO_VALUES));
        List<GivenDensity> used = densities.stream().filter(density -> density.size() > 1).toList();
        if (used.size() < 2) {
            throw new InputException("Training needs at least 2 groups with densities at 2 or more points, but there "
                + (used.size() == 1 ? "is 1." : "are none.") + " Check the group column.");
        }
        if (used.size() < densities.size()) {
            roster.warn("Left out " + Words.count(densities.size() - used.size(), "group")
                + " with a density at fewer than 2 points.");
        }
        Roster.checkRoomForPilots(used.size(), training.gridSize());
        Range range = commonRange(training, used, roster);
        Grid grid = range.evenGrid(training.gridSize());
        List<double[]> logs = Parallel.map(used.size(), monitor.part(0, 0.3), "Interpolating the densities",
            i -> used.get(i).logDensity(range, grid));
        return roster.finish(training, range, Fpca.learn(grid, logs, training.maxComponents(), monitor.part(0.3, 1)),
            OptionalDouble.empty());
    }

    /** A density is unknown beyond its points, so the range is the stretch that all of them cover. */
    private static Range commonRange(Training training, List<GivenDensity> densities, Roster roster) {
        GivenDensity startsLast = densities.get(0);
        GivenDensity endsFirst = densities.get(0);
        for (GivenDensity density : densities) {
            startsLast = density.first() > startsLast.first() ? density : startsLast;
            endsFirst = density.last() < endsFirst.last() ? density : endsFirst;
        }
        double lower = training.lower().orElse(startsLast.first());
        double upper = training.upper().orElse(endsFirst.last());
        double slack = 1e-9 * (upper - lower);
        if (!(lower < upper) || lower < startsLast.first() - slack || upper > endsFirst.last() + slack) {
            throw new InputException("Every density must cover the whole range, but that of group "
                + Words.quoted(startsLast.key().label()) + " starts at " + Words.exact(startsLast.first())
                + " and that of group " + Words.quoted(endsFirst.key().label()) + " ends at "
                + Words.exact(endsFirst.last()) + ". Give more points, or set bounds that all groups cover.");
        }
        Range range = new Range(lower, upper, training.scale());
        long cut = densities.stream().filter(density -> training.lower().isEmpty() && density.first() < lower - slack
            || training.upper().isEmpty() && density.last() > upper + slack).count();
        if (cut > 0) {
            roster.warn("The range is " + range + ", which all densities cover. What lies outside it was left out of "
                + Words.count(cut, "group") + ".");
        }
        return range;
    }
}
