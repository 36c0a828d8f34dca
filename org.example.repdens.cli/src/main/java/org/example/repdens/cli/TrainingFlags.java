package org.example.repdens.cli;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.Training;

import picocli.CommandLine.Option;

/** The settings of training. Their defaults and checks are the core's. */
final class TrainingFlags {
    @Option(names = "--by", paramLabel = "WAY", order = 20,
        description = {"likelihood (default): learns from all groups, of any size.",
            "kde, logspline: the paper's method, from the large groups.",
            "given: the paper's method, from a table of known densities."})
    private TrainingMethod method = Training.defaults().method();

    @Option(names = "--scale", paramLabel = "linear|log", order = 21,
        description = "Use log for positive, skewed values. Default: linear.")
    private Scale scale = Training.defaults().scale();

    @Option(names = "--lower", paramLabel = "A", order = 22,
        description = "The lowest possible value. Default: a little below the data.")
    private Double lower;

    @Option(names = "--upper", paramLabel = "B", order = 23,
        description = "The highest possible value. Default: a little above the data.")
    private Double upper;

    @Option(names = "--bandwidth", paramLabel = "H", order = 24,
        description = "For kde. Default: the groups' median Sheather-Jones bandwidth.")
    private Double bandwidth;

    @Option(names = "--grid", paramLabel = "G", order = 25,
        description = "Points at which densities are computed. Default: ${DEFAULT-VALUE}.")
    private int gridSize = Training.defaults().gridSize();

    @Option(names = "--min-size", paramLabel = "N", order = 26,
        description = "The fewest values of a training group, for kde, logspline and evaluate. "
            + "Default: ${DEFAULT-VALUE}.")
    private int minSize = Training.defaults().minSize();

    @Option(names = "--max-components", paramLabel = "K", order = 27,
        description = "The most shapes (components) that the family keeps. Default: ${DEFAULT-VALUE}.")
    private int maxComponents = Training.defaults().maxComponents();

    /** A warning for each flag that the chosen way of training ignores. */
    List<String> withoutEffect() {
        List<String> ignored = new ArrayList<>();
        boolean pilots = method == TrainingMethod.KDE || method == TrainingMethod.LOGSPLINE;
        if (!pilots && bandwidth != null) {
            ignored.add("--bandwidth");
        }
        if (!pilots && minSize != Training.defaults().minSize()) {
            ignored.add("--min-size");
        }
        return ignored.stream().map(flag -> flag + " has no effect on this way of training. It goes with --by kde.")
            .toList();
    }

    Training training() {
        Training training = Training.defaults().withMethod(method).withScale(scale).withGridSize(gridSize)
            .withMinSize(minSize).withMaxComponents(maxComponents);
        training = lower == null ? training : training.withLower(lower);
        training = upper == null ? training : training.withUpper(upper);
        return bandwidth == null ? training : training.withBandwidth(bandwidth);
    }
}
