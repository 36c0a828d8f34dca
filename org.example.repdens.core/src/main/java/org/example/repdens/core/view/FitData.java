package org.example.repdens.core.view;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.text.Words;

/**
 * Fitted densities as their page reads them. It gets each group's values, and works out the curves of the one group
 * that it shows. {@code groups.js} unpacks what is packed here.
 */
final class FitData {
    /** The groups' values and counts take at most so many numbers, which are 16 MB of text. */
    private static final int MOST_NUMBERS = 3_000_000;

    private final DensityFamily family;
    private final double[][] functions;
    private final int mostPerGroup;

    private FitData(DensityFamily family, int mostPerGroup) {
        this.family = family;
        this.mostPerGroup = mostPerGroup;
        functions = family.shapes().components().stream().map(Component::function).toArray(double[][]::new);
    }

    static Json page(FittedDensities densities) {
        return page(densities, MOST_NUMBERS);
    }

    static Json page(FittedDensities densities, int mostNumbers) {
        List<FittedGroup> groups = densities.groups().subList(0, Math.min(Page.MAX_GROUPS, densities.groups().size()));
        DensityFamily family = densities.family();
        FitOptions options = densities.options();
        FitData packer = new FitData(family, mostPerGroup(groups, mostNumbers));
        return new Json().put("family", FamilyData.family(family))
            .put("valueColumn", densities.spec().valueColumn())
            .putTexts("groupColumns", densities.spec().groupColumns())
            .put("method", options.method().name()).put("level", options.level())
            .put("deviations", GroupCurves.deviations(options))
            .put("quantiles", unboxed(options.quantiles())).put("returnPeriods", unboxed(options.returnPeriods()))
            .putObjects("moments", IntStream.rangeClosed(1, family.size())
                .mapToObj(used -> moments(family.momentPrior(used))).toList())
            .put("groupCount", densities.groups().size())
            .putTexts("names", groups.stream().map(group -> group.key().label()).toList())
            .put("sizes", groups.stream().mapToDouble(group -> group.sample().size()).toArray())
            .putTexts("parameters", groups.stream().map(group -> packer.parameters(group, options.method())).toList())
            .putTexts("samples", groups.stream().map(group -> packer.pack(group.sample())).toList());
    }

    static List<String> warnings(FittedDensities densities) {
        List<FittedGroup> groups = densities.groups();
        if (groups.size() <= Page.MAX_GROUPS) {
            return List.of();
        }
        return List.of("The page holds the first " + Words.count(Page.MAX_GROUPS, "group") + ", up to "
            + Words.quoted(groups.get(Page.MAX_GROUPS - 1).key().label()) + ", and leaves out "
            + Words.count(groups.size() - Page.MAX_GROUPS, "group") + ". The tables have them all. To see one of "
            + "those here, filter the rows before the fit.");
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Of the first two components, for BLUP's contours. */
    private static Json moments(MomentPrior prior) {
        int last = Math.min(1, prior.size() - 1);
        return new Json().put("mean", new double[] {prior.mean(0), prior.mean(last)})
            .put("covariance", new double[] {prior.between(0, 0), prior.between(0, last), prior.between(last, last)});
    }

    /** Empty for MAP on all components, which the page finds anyway on its way to the band. */
    private String parameters(FittedGroup group, Method method) {
        double[] parameters = group.naturalParameters();
        return method == Method.MAP && parameters.length == family.size() ? "" : floats(parameters);
    }

    /** The highest cap on one group's numbers that keeps all groups within the total. */
    private static int mostPerGroup(List<FittedGroup> groups, int total) {
        int[] needs = groups.stream().mapToInt(group -> numbers(group.sample())).sorted().toArray();
        int left = total;
        for (int i = 0; i < needs.length; i++) {
            if (needs[i] > left / (needs.length - i)) {
                return left / (needs.length - i);
            }
            left -= needs[i];
        }
        return Integer.MAX_VALUE;
    }

    private static int numbers(Sample sample) {
        boolean counted = IntStream.range(0, sample.distinct()).anyMatch(i -> sample.count(i) != 1);
        return sample.distinct() * (counted ? 2 : 1);
    }

    /**
     * "values", "values,counts" or, past the cap, "quantiles,,statistic": the sufficient statistic keeps the estimate
     * exact, and the quantiles stand in for the values in the picture.
     */
    private String pack(Sample values) {
        Sample sample = family.range().toWorking(values);
        int numbers = numbers(sample);
        if (numbers > mostPerGroup) {
            return positions(evenQuantiles(sample)) + ",," + floats(statistic(sample));
        }
        return positions(sample.values()) + (numbers > sample.distinct() ? "," + floats(sample.counts()) : "");
    }

    private double[] evenQuantiles(Sample sample) {
        double[] quantiles = new double[(int) Math.min(mostPerGroup, sample.size())];
        int index = 0;
        double passed = sample.count(0);
        for (int i = 0; i < quantiles.length; i++) {
            while (passed < (i + 0.5) * sample.size() / quantiles.length && index + 1 < sample.distinct()) {
                passed += sample.count(++index);
            }
            quantiles[i] = sample.value(index);
        }
        return quantiles;
    }

    private double[] statistic(Sample sample) {
        Grid grid = family.grid();
        double[] means = new double[functions.length];
        for (int i = 0; i < sample.distinct(); i++) {
            int cell = grid.cell(sample.value(i));
            double fraction = grid.fraction(cell, sample.value(i));
            double weight = sample.count(i) / sample.size();
            for (int k = 0; k < means.length; k++) {
                means[k] += weight * ((1 - fraction) * functions[k][cell] + fraction * functions[k][cell + 1]);
            }
        }
        return means;
    }

    /** As shares of the range, which keep their digits in single precision whatever the unit and origin. */
    private String positions(double[] working) {
        Grid grid = family.grid();
        return floats(Arrays.stream(working).map(x -> (x - grid.lower()) / grid.length()).toArray());
    }

    private static String floats(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * numbers.length);
        for (double number : numbers) {
            bytes.putFloat((float) number);
        }
        return Base64.getEncoder().withoutPadding().encodeToString(bytes.array());
    }
}
