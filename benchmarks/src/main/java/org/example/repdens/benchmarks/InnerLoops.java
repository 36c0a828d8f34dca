package org.example.repdens.benchmarks;

import java.util.concurrent.TimeUnit;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.training.Training;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one group of ten values, on one thread, with 512 grid points. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
    private static final double[] THETA = {0.8, -0.4, 0.2, 0.1};

    private double[][] groups;
    private int next;
    private LogPartition partition;
    private Fitter paperMap;
    private Fitter paperBlup;
    private Fitter defaults;

    @Setup
    public void train() {
        Mixtures mixtures = new Mixtures(1);
        double[][] large = mixtures.groups(50, 200);
        groups = mixtures.groups(1000, 10);
        Training training = Training.defaults().withLower(-Mixtures.BOUND).withUpper(Mixtures.BOUND);
        DensityFamily paper = training.withMethod(TrainingMethod.KDE).withMaxComponents(10).train(large);
        partition = new LogPartition(paper.shapes().mean(), paper.grid().weights(),
            paper.shapes().components().stream().map(Component::function).toArray(double[][]::new));
        paperMap = Fitting.of(paper).newFitter();
        paperBlup = Fitting.of(paper).withMethod(Method.BLUP).newFitter();
        defaults = Fitting.of(training.train(large)).newFitter();
    }

    private Sample nextGroup() {
        next = (next + 1) % groups.length;
        return Sample.of(groups[next]);
    }

    /** B(θ) with its gradient and Hessian, for four components. */
    @Benchmark
    public double logPartition() {
        partition.moveTo(THETA, THETA.length);
        partition.differentiate(THETA.length);
        return partition.value();
    }

    @Benchmark
    public FittedDensity paperMap() {
        return paperMap.fit(nextGroup());
    }

    @Benchmark
    public FittedDensity paperBlup() {
        return paperBlup.fit(nextGroup());
    }

    @Benchmark
    public double[] paperLeaveOneOut() {
        return paperMap.leaveOneOutLogDensities(nextGroup());
    }

    @Benchmark
    public FittedDensity defaults() {
        return defaults.fit(nextGroup());
    }

    @Benchmark
    public Interval defaultsWithInterval() {
        return defaults.fit(nextGroup()).uncertainty(0.9).quantile(0.9);
    }
}
