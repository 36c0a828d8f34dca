package org.example.repdens.core.view;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.training.Training;

/** Seeded rivers on a square lattice, whose flows grow with a power of the area, with the soil, and to the east. */
final class Catchments {
    static final int SIDE = 8;
    static final double AREA_POWER = 0.8;
    static final List<Group> GROUPS = groups();
    static final DensityFamily FAMILY = Training.defaults().withScale(Scale.LOG).withAlignment(Alignment.LEVEL)
        .withCovariates(List.of("area", "soil")).withCoordinates("east", "north").train(GROUPS);

    private Catchments() {
    }

    private static List<Group> groups() {
        Random random = new Random(3);
        return IntStream.range(0, SIDE * SIDE).mapToObj(i -> {
            double area = Math.exp(2 + 5 * random.nextDouble());
            boolean chalk = random.nextBoolean();
            double level = AREA_POWER * Math.log(area) + (chalk ? 0 : 1) + 0.1 * (i % SIDE)
                + 0.1 * random.nextGaussian();
            return new Group(GroupKey.of("r" + i),
                Sample.of(DoubleStream.generate(() -> Math.exp(level + 0.3 * random.nextGaussian())).limit(20)
                    .toArray()),
                new Traits(Map.of("area", area, "east", (double) (i % SIDE), "north", (double) (i / SIDE)),
                    Map.of("soil", chalk ? "chalk" : Examples.MARKUP)));
        }).toList();
    }
}
