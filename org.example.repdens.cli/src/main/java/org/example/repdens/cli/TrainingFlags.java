package org.example.repdens.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.MissingCodes;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;
import picocli.CommandLine.Option;

/** The settings of training. Their defaults and checks are the core's. */
final class TrainingFlags {
    @Option(names = "--by", paramLabel = "WAY", order = 20,
        description = {"likelihood (default): learns from all groups, of any size.",
            "kde, logspline: the paper's method, from the large groups.",
            "given: the paper's method, from a table of known densities."})
    private TrainingMethod method = Training.defaults().method();

    @Option(names = "--scale", paramLabel = "auto|linear|log", order = 21,
        description = "log suits positive, skewed values. auto (default): training by likelihood takes the one that "
            + "predicts best, and the paper's method is linear.")
    private ScaleChoice scale = ScaleChoice.AUTO;

    @Option(names = "--align", paramLabel = "WHAT", order = 21,
        description = "What each group has of its own, in training by likelihood: none, level or level-and-spread. "
            + "auto (default) takes the one that predicts best.")
    private AlignmentChoice alignment = AlignmentChoice.AUTO;

    @Option(names = "--covariates", paramLabel = "A,B", order = 16,
        description = "Columns with what else is known about each group or each row, as numbers or text.")
    private List<String> covariates = new ArrayList<>();

    @Option(names = "--coordinates", paramLabel = "X,Y", order = 17,
        description = "The two columns that say where each group lies, such as east and north.")
    private List<String> coordinates = new ArrayList<>();

    @Option(names = "--time", paramLabel = "COLUMN", order = 15,
        description = "When each value occurred: dates, dates with times, or numbers such as years.")
    private String time;

    @Option(names = "--date-order", paramLabel = "ORDER", order = 19,
        description = "How to read 03/04/2024: day-first, month-first or year-first. Default: as the other dates show.")
    private DateOrder dateOrder = DateOrder.AUTOMATIC;

    @Option(names = "--missing", paramLabel = "V", split = ",", order = 18,
        description = "Numbers or words for \"no value\", as in --missing=-99,refused. The family remembers them.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--lower", paramLabel = "A", order = 22,
        description = "The lowest possible value. Default: open, or zero if no value is negative; for the "
            + "paper's method, a little below the data.")
    private Double lower;

    @Option(names = "--upper", paramLabel = "B", order = 23,
        description = "The highest possible value. Default: open; for the paper's method, a little above the data.")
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

    enum ScaleChoice { AUTO, LINEAR, LOG }

    enum AlignmentChoice { AUTO, NONE, LEVEL, LEVEL_AND_SPREAD }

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
        List<String> warnings = new ArrayList<>();
        ignored.forEach(flag -> warnings.add(flag + " has no effect on this way of training. It goes with --by kde."));
        if (method != TrainingMethod.LIKELIHOOD && alignment != AlignmentChoice.AUTO) {
            warnings.add("--align has no effect on this way of training. It goes with --by likelihood.");
        }
        return warnings;
    }

    /** With the covariates and coordinates spelled as in the table. */
    Training training(DataTable table) {
        Training training = training().withCovariates(listed(covariates, table));
        training = time == null ? training : training.withTime(table.spelled(List.of(time)).get(0));
        List<String> place = listed(coordinates, table);
        if (!place.isEmpty() && place.size() != 2) {
            throw new InputException("--coordinates takes two columns, as in east,north, not "
                + Words.quotedList(place) + ".");
        }
        return place.isEmpty() ? training : training.withCoordinates(place.get(0), place.get(1));
    }

    /** "area,height" means two columns, unless one has that very name. */
    private static List<String> listed(List<String> names, DataTable table) {
        List<String> present = table.columns().stream().map(Column::name).toList();
        return table.spelled(names).stream().flatMap(name -> present.contains(name) ? Stream.of(name)
            : table.spelled(List.of(name.split(",", -1))).stream()).toList();
    }

    /** Without the settings that name columns, so that the others can be checked before a file is read. */
    Training training() {
        Training training = Training.defaults().withMethod(method).withGridSize(gridSize).withMinSize(minSize)
            .withMaxComponents(maxComponents).withMissingCodes(MissingCodes.numbers(missing))
            .withMissingWords(MissingCodes.words(missing)).withDateOrder(dateOrder);
        training = scale == ScaleChoice.AUTO ? training : training.withScale(Scale.valueOf(scale.name()));
        training = alignment == AlignmentChoice.AUTO ? training
            : training.withAlignment(Alignment.valueOf(alignment.name()));
        training = lower == null ? training : training.withLower(lower);
        training = upper == null ? training : training.withUpper(upper);
        return bandwidth == null ? training : training.withBandwidth(bandwidth);
    }
}
