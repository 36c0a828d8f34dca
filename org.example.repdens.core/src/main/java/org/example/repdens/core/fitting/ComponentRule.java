package org.example.repdens.core.fitting;

import org.example.repdens.core.InputException;
import org.example.repdens.core.family.DensityFamily;

/** How many of the family's components a fit uses. */
public sealed interface ComponentRule {
    /** All where the prior of a family trained by likelihood keeps the lesser ones in check; else by AIC. */
    ComponentRule AUTOMATIC = Adaptive.AUTOMATIC;
    /** One more at a time, until Akaike's criterion first rises. */
    ComponentRule AIC = Adaptive.AIC;
    ComponentRule ALL = Adaptive.ALL;

    static ComponentRule fixed(int count) {
        return new Fixed(count);
    }

    /** The rules whose number depends on the family or the group. */
    enum Adaptive implements ComponentRule { AUTOMATIC, AIC, ALL }

    /** The same number for every group. */
    record Fixed(int count) implements ComponentRule {
        public Fixed {
            if (count < 1 || count > DensityFamily.MAX_COMPONENTS) {
                throw new InputException("The number of components must be from 1 to "
                    + DensityFamily.MAX_COMPONENTS + ", not " + count + ".");
            }
        }
    }
}
