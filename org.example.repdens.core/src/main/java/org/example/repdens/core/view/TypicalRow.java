package org.example.repdens.core.view;

import java.util.List;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.rows.PileChance;
import org.example.repdens.core.rows.Place;
import org.example.repdens.core.rows.RowEstimates;
import org.example.repdens.core.rows.RowModel;

/**
 * The typical group's distribution in a row with given covariates, without any doubt about the group or the effects.
 */
final class TypicalRow extends Density {
    TypicalRow(DensityFamily family, RowModel rows, Traits row) {
        super(family, new double[0], distribution(family.population().orElseThrow(), rows, row));
    }

    private static Distribution distribution(Population population, RowModel rows, Traits row) {
        Place place = rows.of(Sample.of()).at(row).get(0);
        return RowEstimates.member(rows, population, new double[0], List.of(new Place(1, place.shift(), 0, 0,
            place.stretch(), 0, new PileChance(place.pile().mean(), 0))));
    }
}
