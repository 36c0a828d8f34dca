package org.example.repdens.knime.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Supplier;

import org.example.repdens.knime.settings.LearningParameters.ScaleChoice;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/**
 * The number that the bandwidth starts with when it is ticked. A dialog knows the values' range but not the values, so
 * this is a round share of that range on the chosen scale: several cells of the usual grid, whatever the unit.
 */
public final class BandwidthGuess implements OptionalWidget.DefaultValueProvider<Double> {
    private static final double SHARE = 0.02;
    /** These two are for a column whose range is unknown, or has no length on the scale. */
    private static final double LINEAR_FALLBACK = 1;
    private static final double LOG_FALLBACK = 0.1;

    private ValueDomain domain;
    private Supplier<ScaleChoice> scale;

    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        domain = new ValueDomain(initializer);
        scale = initializer.computeFromValueSupplier(LearningParameters.ScaleReference.class);
    }

    @Override
    public Double computeState(NodeParametersInput input) {
        boolean log = scale.get() == ScaleChoice.LOG;
        Optional<Double> length = domain.lowest(input).flatMap(lowest -> domain.highest(input)
            .map(highest -> log ? Math.log(highest) - Math.log(lowest) : highest - lowest));
        return length.map(whole -> SHARE * whole).filter(width -> width > 0 && Double.isFinite(width))
            .map(width -> BigDecimal.valueOf(width).round(new MathContext(1)).doubleValue())
            .orElse(log ? LOG_FALLBACK : LINEAR_FALLBACK);
    }
}
