package org.example.repdens.core.rows;

import java.util.List;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Model;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.observation.Recording;

/** A population of ordinary rows, with the covariates that move the others. */
public record RowFamily(Population ordinary, RowModel rows) implements Model {
    @Override
    public Recording recording() {
        return rows.axis().recording();
    }

    /** With the recording of the table's own values. */
    public Frame frame() {
        return ordinary.law().frame().with(recording());
    }

    @Override
    public boolean allows(double value) {
        return frame().allows(value);
    }

    @Override
    public double admitted(double value) {
        return value;
    }

    /** In an ordinary row. */
    @Override
    public Distribution member(double[] theta) {
        return RowEstimates.member(rows, ordinary, theta, List.of(Place.ordinary(rows.pile())));
    }

    /** In rows like the sample's. */
    public Distribution member(double[] theta, Sample sample) {
        return RowEstimates.member(rows, ordinary, theta, rows.of(sample).own());
    }

    @Override
    public double[] coordinates(double[] theta) {
        return ordinary.coordinates(theta);
    }

    @Override
    public Edges edges() {
        return ordinary.edges();
    }

    @Override
    public boolean hasTails() {
        return true;
    }

    @Override
    public boolean estimatesAreMembers() {
        return false;
    }

    @Override
    public String describeRange() {
        return frame().describeRange();
    }
}
