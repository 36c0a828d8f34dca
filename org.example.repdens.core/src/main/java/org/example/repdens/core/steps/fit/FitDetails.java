package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Typicality;

/** What a summary's row says of a fit beside its results. It is small, as rows may have to wait for their ranks. */
record FitDetails(Method method, double logLikelihood, double aic, double typicality, double perYear) {
    static FitDetails of(GroupSummary summary) {
        FittedDensity fit = summary.fit();
        boolean hasValues = fit.sampleSize() > 0;
        return new FitDetails(fit.method(), hasValues ? fit.logLikelihood() : Double.NaN,
            hasValues ? fit.aic() : Double.NaN, summary.typicality().map(Typicality::probability).orElse(Double.NaN),
            summary.group().pace().perYear());
    }

    /** For a group without an estimate. */
    static FitDetails none(Method method) {
        return new FitDetails(method, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
