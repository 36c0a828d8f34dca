package org.example.repdens.core.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.Failure;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Json;

/** An interactive page. It only draws what the core has worked out, and uses no network. Immutable. */
public final class Page {
    private final PageKind kind;
    private final Content content;

    private Page(PageKind kind, Content content) {
        this.kind = kind;
        this.content = content;
    }

    public static Page of(DensityFamily family) {
        return new Page(PageKind.FAMILY, new FamilyData(family));
    }

    public static Page of(FittedDensities densities) {
        return new Page(PageKind.FIT, new FitData(densities));
    }

    public static Page of(Comparison comparison) {
        return new Page(PageKind.EVALUATION, new EvaluationData(comparison));
    }

    public PageKind kind() {
        return kind;
    }

    /**
     * The JSON text that {@link PageKind#html()} starts with. That page gets the rest from {@link #answer}. Only the
     * page of the same version can read it.
     */
    public String data() {
        return data(Medium.KNIME);
    }

    private String data(Medium medium) {
        List<String> requests = content.requests(medium);
        List<Json> ready = Parallel.map(requests.size(), Monitor.SILENT, i -> json(requests.get(i)));
        Json answers = new Json();
        IntStream.range(0, requests.size()).forEach(i -> answers.put(requests.get(i), ready.get(i)));
        try {
            return content.start(medium).put("canAsk", medium == Medium.KNIME)
                .putTexts("warnings", content.warnings(medium)).put("answers", answers).toString();
        } catch (RuntimeException e) {
            return failure(e, "").toString();
        }
    }

    /** The page shows it as a notice. */
    private static Json failure(RuntimeException cause, String excuse) {
        return new Json().put("failure", ("It cannot be drawn: " + Failure.reason(cause) + ". " + excuse).strip());
    }

    /**
     * The JSON text for a page's request, such as "group 17". Any thread may call it.
     *
     * @throws InputException if the page has no such thing
     */
    public String answer(String request) {
        return json(request).toString();
    }

    private Json json(String request) {
        String[] words = request.split(" ", 2);
        String detail = words.length > 1 ? words[1] : "";
        Optional<Json> answer;
        try {
            answer = content.answer(words[0], detail);
        } catch (RuntimeException e) {
            return failure(e, content.excuse(detail));
        }
        return answer.orElseThrow(() -> new InputException(
            "This view has no " + Words.quoted(request) + ". Close it and open it again."));
    }

    /** The page as one file, with all that it can show. Write it as UTF-8. */
    public String html() {
        return kind.html(data(Medium.FILE));
    }

    /** What the file leaves out. It shows these too. */
    public List<String> warnings() {
        return content.warnings(Medium.FILE);
    }
}
