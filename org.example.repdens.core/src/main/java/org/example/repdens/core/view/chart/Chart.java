package org.example.repdens.core.view.chart;

import java.util.List;

/**
 * All that a plot shows, worked out: a picture and a page only draw it.
 *
 * @param layers from the back to the front
 * @param notes sentences that the reader needs
 */
public record Chart(String title, Axis x, Axis y, List<Layer> layers, List<String> notes) {
    public Chart {
        layers = layers.stream().filter(layer -> layer.xs().length > 0).toList();
        notes = List.copyOf(notes);
    }

    public Json json() {
        return new Json().put("title", title).put("x", x.json()).put("y", y.json()).putTexts("notes", notes)
            .putObjects("layers", layers.stream().map(layer -> layer.json(x, y)).toList());
    }
}
