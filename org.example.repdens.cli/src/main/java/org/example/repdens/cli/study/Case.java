package org.example.repdens.cli.study;

import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Value;

/** An estimator on tested groups of one size: what a row of a study's table is about. */
record Case(int size, Value training, String estimator) {
    static final List<Column> COLUMNS = List.of(Column.whole("n"), Column.text("training"), Column.text("estimator"));

    /** The paper's three, and the default estimate where the family has it. */
    static List<Method> methods(DensityFamily family) {
        return Stream.of(Method.PREDICTIVE, Method.MLE, Method.MAP, Method.BLUP)
            .filter(Fitting.of(family)::offers).toList();
    }

    static Case ours(int size, TrainingMethod way, Method method) {
        return new Case(size, Value.of(StudyPlan.word(way)), StudyPlan.word(method));
    }

    static Case rival(int size, String name) {
        return new Case(size, Value.MISSING, name);
    }

    List<Value> cells() {
        return List.of(Value.of(size), training, Value.of(estimator));
    }
}
