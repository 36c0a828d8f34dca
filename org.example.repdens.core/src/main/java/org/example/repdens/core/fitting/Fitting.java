package org.example.repdens.core.fitting;

import java.util.Objects;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.text.Words;

/**
 * Estimates a group's density within a family. Immutable.
 *
 * <pre>FittedDensity station = Fitting.of(family).withMethod(Method.BLUP).fit(tenYears);</pre>
 */
public final class Fitting {
    public static final Method DEFAULT_METHOD = Method.MAP;

    private final Model model;
    private final Method method;
    private final ComponentRule rule;

    private Fitting(Model model, Method method, ComponentRule rule) {
        this.model = model;
        this.method = Objects.requireNonNull(method, "method") == Method.AUTOMATIC ? Method.MAP : method;
        if (method == Method.PREDICTIVE) {
            throw new InputException("The predictive estimate needs a family that this version trained by likelihood. "
                + "Choose MAP or the automatic method, or train again.");
        }
        this.rule = Objects.requireNonNull(rule, "components");
    }

    /** MAP, with {@link ComponentRule#AUTOMATIC}. */
    public static Fitting of(DensityFamily family) {
        return new Fitting(new Model(family), DEFAULT_METHOD, ComponentRule.AUTOMATIC);
    }

    public Fitting withMethod(Method newMethod) {
        return new Fitting(model, newMethod, rule);
    }

    public Fitting withComponents(ComponentRule newRule) {
        if (newRule instanceof ComponentRule.Fixed fixed && fixed.count() > model.size()) {
            throw new InputException("The fit is set to " + Words.count(fixed.count(), "component")
                + ", but the family has only " + model.size() + ". Ask for fewer, or for all.");
        }
        return new Fitting(model, method, newRule);
    }

    public DensityFamily family() {
        return model.family();
    }

    public Method method() {
        return method;
    }

    /** The rule in force: never {@link ComponentRule#AUTOMATIC}. */
    public ComponentRule components() {
        if (rule != ComponentRule.AUTOMATIC) {
            return rule;
        }
        boolean priorSuffices = method == Method.MAP && family().spec().method() == TrainingMethod.LIKELIHOOD;
        return priorSuffices ? ComponentRule.ALL : ComponentRule.AIC;
    }

    /** Values are in the user's unit; those outside the family's range count as its nearest end. */
    public FittedDensity fit(double... values) {
        return fit(Sample.of(values));
    }

    public FittedDensity fit(Sample sample) {
        return newFitter().fit(sample);
    }

    /** In a predictive family the sample may be empty: the estimate is then that of a new group with such traits. */
    public FittedDensity fit(Sample sample, Traits traits) {
        return newFitter().fit(sample, traits);
    }

    /** For many groups on one thread, and for leave-one-out. */
    public Fitter newFitter() {
        ComponentRule inForce = components();
        int count = inForce instanceof ComponentRule.Fixed fixed ? fixed.count() : model.size();
        return new Fitter(model, method, inForce == ComponentRule.AIC ? 0 : count);
    }
}
