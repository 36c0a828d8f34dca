package org.example.repdens.core.view.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that a plot shows, worked out: a picture and a page only draw it.
 *
 * @param layers from the back to the front, but texts lie in front of all
 * @param notes sentences that the reader needs
 * @param right a second reading of the heights, with the same window
 */
public record Chart(String title, Axis x, Axis y, List<Layer> layers, List<String> notes, Optional<Axis> right) {
    public Chart {
        layers = layers.stream().filter(layer -> layer.xs().length > 0)
            .sorted(Comparator.comparing(layer -> layer.mark() == Mark.TEXT)).toList();
        notes = List.copyOf(notes);
    }

    public Chart(String title, Axis x, Axis y, List<Layer> layers, List<String> notes) {
        this(title, x, y, layers, notes, Optional.empty());
    }

    public Json json() {
        Json json = new Json();
        right.ifPresent(axis -> json.put("right", axis.json()));
        return json.put("title", title).put("x", x.json()).put("y", y.json()).putTexts("notes", notes)
            .putObjects("layers", layers.stream().map(layer -> layer.json(x, y)).toList());
    }
}
