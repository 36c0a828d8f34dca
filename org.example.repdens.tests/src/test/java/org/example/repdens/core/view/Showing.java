package org.example.repdens.core.view;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.example.repdens.browser.Browser;
import org.example.repdens.core.steps.fit.FittedDensities;

/** The two ways in which a page of fitted groups reaches its reader. */
public enum Showing {
    AS_FILE, IN_KNIME;

    /** KNIME's frame gets the core's answer to all that the page may ask. */
    Browser open(Browser browser, FittedDensities densities) {
        Page page = Page.of(densities);
        if (this == AS_FILE) {
            return browser.open(page.html());
        }
        Stream<String> requests = Stream.concat(
            IntStream.range(0, densities.groups().size()).mapToObj(i -> "group " + i),
            IntStream.range(0, densities.summary().results().size()).mapToObj(i -> "result " + i));
        Map<String, String> answers = requests.collect(Collectors.toMap(request -> request, page::answer));
        // A large fit's answers do not come with the page, so this one has to ask for each.
        JsonObject data = JsonParser.parseString(page.data()).getAsJsonObject();
        data.add("answers", new JsonObject());
        return browser.openInKnime(page.kind().html(), "{\"result\": " + data + "}", true, answers);
    }
}
