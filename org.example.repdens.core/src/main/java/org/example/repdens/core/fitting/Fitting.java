package org.example.repdens.core.fitting;

import java.util.Objects;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.text.Words;

/**
 * Estimates a group's density within a family. Immutable.
 *
 * <pre>FittedDensity station = Fitting.of(family).withMethod(Method.BLUP).fit(tenYears);</pre>
 */
public final class Fitting {
    public static final Method DEFAULT_METHOD = Method.AUTOMATIC;

    private final DensityFamily family;
    /** Empty for a predictive family. */
    private final Optional<GridModel> model;
    private final Method method;
    private final ComponentRule rule;

    private Fitting(DensityFamily family, Optional<GridModel> model, Method method, ComponentRule rule) {
        this.family = family;
        this.model = model;
        this.method = Objects.requireNonNull(method, "method");
        this.rule = Objects.requireNonNull(rule, "components");
        if (!offers(method)) {
            throw new InputException("The predictive estimate needs a family that this version trained by likelihood. "
                + "Choose MAP or the automatic method, or train again.");
        }
        if (method == Method.PREDICTIVE && !mayUseAll()) {
            throw new InputException("The predictive estimate always uses all components. Leave their number "
                + "automatic, or choose MAP, BLUP or MLE.");
        }
    }

    /** With {@link Method#AUTOMATIC} and {@link ComponentRule#AUTOMATIC}. */
    public static Fitting of(DensityFamily family) {
        return new Fitting(family, family.isPredictive() ? Optional.empty() : Optional.of(new GridModel(family)),
            DEFAULT_METHOD, ComponentRule.AUTOMATIC);
    }

    public Fitting withMethod(Method newMethod) {
        return new Fitting(family, model, newMethod, rule);
    }

    public Fitting withComponents(ComponentRule newRule) {
        if (newRule instanceof ComponentRule.Fixed fixed && fixed.count() > family.size()) {
            throw new InputException("The fit is set to " + Words.count(fixed.count(), "component")
                + ", but the family has only " + family.size() + ". Ask for fewer, or for all.");
        }
        return new Fitting(family, model, method, newRule);
    }

    public DensityFamily family() {
        return family;
    }

    /** The method in force: never {@link Method#AUTOMATIC}. */
    public Method method() {
        if (method != Method.AUTOMATIC) {
            return method;
        }
        return offers(Method.PREDICTIVE) && mayUseAll() ? Method.PREDICTIVE : Method.MAP;
    }

    /** Whether the family can be fitted by this method. */
    public boolean offers(Method wanted) {
        return wanted != Method.PREDICTIVE || model.isEmpty();
    }

    /**
     * The estimate for a group without values: predictive where the family has a law for new groups, whatever the
     * method, and else its typical member.
     */
    public Density ofNewGroup(Traits traits) {
        return offers(Method.PREDICTIVE) ? of(family).fit(Sample.of(), traits) : family.density();
    }

    private boolean mayUseAll() {
        return rule == ComponentRule.AUTOMATIC || rule == ComponentRule.ALL;
    }

    /** The rule in force: never {@link ComponentRule#AUTOMATIC}. */
    public ComponentRule components() {
        if (rule != ComponentRule.AUTOMATIC) {
            return rule;
        }
        boolean priorSuffices = method() != Method.MLE && method() != Method.BLUP
            && family.spec().method() == TrainingMethod.LIKELIHOOD;
        return priorSuffices ? ComponentRule.ALL : ComponentRule.AIC;
    }

    /** Values are in the user's unit; those beyond the family's bounds count as the nearest one. */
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
        return newFitter(1);
    }

    /** A quicker one, for estimates whose intervals are not wanted: those would be rough. */
    public Fitter newRoughFitter() {
        return newFitter(0.18);
    }

    private Fitter newFitter(double effort) {
        ComponentRule inForce = components();
        int count = inForce == ComponentRule.AIC ? 0
            : inForce instanceof ComponentRule.Fixed fixed ? fixed.count() : family.size();
        if (model.isPresent()) {
            return new Fitter(new GridEngine(model.get(), method(), count));
        }
        ModelEngine engine = new ModelEngine(family, method(), count, effort);
        return new Fitter(family.rows().<Engine>map(rows -> new RowEngine(family, rows, engine)).orElse(engine));
    }
}
