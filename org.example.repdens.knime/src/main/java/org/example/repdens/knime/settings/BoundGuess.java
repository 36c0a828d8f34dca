package org.example.repdens.knime.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/** The number that a bound starts with when it is ticked: a round one that leaves out none of the values. */
abstract class BoundGuess implements OptionalWidget.DefaultValueProvider<Double> {
    /** For a column whose domain KNIME does not know. */
    private static final double FAR = 1e9;

    private final RoundingMode outwards;
    private ValueDomain domain;

    BoundGuess(RoundingMode outwards) {
        this.outwards = outwards;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        domain = new ValueDomain(initializer);
    }

    @Override
    public final Double computeState(NodeParametersInput input) {
        boolean lower = outwards == RoundingMode.FLOOR;
        return (lower ? domain.lowest(input) : domain.highest(input))
            .map(end -> BigDecimal.valueOf(end).round(new MathContext(1, outwards)).doubleValue())
            .orElse(lower ? -FAR : FAR);
    }

    static final class Lower extends BoundGuess {
        Lower() {
            super(RoundingMode.FLOOR);
        }
    }

    static final class Upper extends BoundGuess {
        Upper() {
            super(RoundingMode.CEILING);
        }
    }
}
