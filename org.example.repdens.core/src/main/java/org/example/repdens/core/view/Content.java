package org.example.repdens.core.view;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.view.chart.Json;

/** What a page shows: its start, and the answers to what it asks for later. */
interface Content {
    /** What the page needs at once. */
    Json start(Medium medium);

    /** The requests whose answers come with the page. */
    default List<String> requests(Medium medium) {
        return List.of();
    }

    /** For a request such as "group 17". Empty if the page has no such thing. */
    default Optional<Json> answer(String subject, String detail) {
        return Optional.empty();
    }

    /** What is known of a request's subject even if it cannot be drawn; a sentence, or nothing. */
    default String excuse(String detail) {
        return "";
    }

    /** What the page leaves out. */
    default List<String> warnings(Medium medium) {
        return List.of();
    }

    /** The place in the list that the text gives, from zero. */
    static Optional<Integer> place(List<?> items, String index) {
        return Optional.of(index).filter(text -> text.matches("\\d{1,9}")).map(Integer::parseInt)
            .filter(i -> i < items.size());
    }
}
