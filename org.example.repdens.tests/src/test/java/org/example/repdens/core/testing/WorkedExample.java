package org.example.repdens.core.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;

/** The simulated groups for which R's answers are stored, and the settings that R used. */
public final class WorkedExample {
    public static final Training TRAINING = Training.defaults().withMethod(TrainingMethod.KDE).withLower(-3)
        .withUpper(3).withGridSize(513).withBandwidth(0.4).withMaxComponents(6).withMinSize(2);
    public static final List<Group> TRAINING_GROUPS = groups("train.csv");
    public static final List<Group> NEW_GROUPS = groups("new.csv");
    public static final TrainingResult RESULT = TRAINING.run(TRAINING_GROUPS, Monitor.SILENT);
    public static final DensityFamily FAMILY = RESULT.family();

    private WorkedExample() {
    }

    public static List<String[]> rows(String file) {
        return Resources.rows("worked-example/" + file);
    }

    public static Sample sample(String name) {
        return Stream.concat(TRAINING_GROUPS.stream(), NEW_GROUPS.stream())
            .filter(group -> group.key().label().equals(name)).findFirst().orElseThrow().sample();
    }

    private static List<Group> groups(String file) {
        Map<String, DoubleStream.Builder> values = new TreeMap<>();
        for (String[] row : rows(file)) {
            values.computeIfAbsent(row[0], name -> DoubleStream.builder()).add(Double.parseDouble(row[1]));
        }
        return values.entrySet().stream().map(entry -> Group.of(entry.getKey(), entry.getValue().build().toArray()))
            .toList();
    }
}
