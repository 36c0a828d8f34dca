package org.example.repdens.browser;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.rules.TemporaryFolder;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/**
 * Drives our pages in Chromium, with real keys and clicks. Use it as a {@code @ClassRule}. The browser starts with the
 * first page; without one installed, a test that opens a page is skipped and says so. Selectors are CSS.
 */
public final class Browser extends TemporaryFolder {
    private static final Duration PATIENCE = Duration.ofSeconds(120);
    private static final int USUAL_WIDTH = 1200;
    /** Chromium says this of the permissions that KNIME gives a view's frame, whatever the page in it. */
    private static final String ABOUT_KNIMES_FRAME = "can escape its sandboxing.";
    private static final Gson GSON = new Gson();

    private final List<String> ownAddresses = new ArrayList<>();
    private ChromeDriver driver;

    /** Opens a page as a file, and waits until it has shown its data or a failure. */
    public Browser open(String html) {
        return open(html, "");
    }

    /** The fragment, such as {@code #group=a}, follows the file's address. */
    public Browser open(String html, String fragment) {
        visit(save(html) + fragment);
        return awaitPage();
    }

    /** Opens a static page as KNIME does: in a frame, whose parent hands it the text of its {@code initialData}. */
    public Browser openInKnime(String html, String initialData) {
        return openInKnime(html, initialData, true);
    }

    /** Unless the data come with the configuration, the page has to call the node's data service for them. */
    public Browser openInKnime(String html, String initialData, boolean withConfiguration) {
        return openInKnime(html, initialData, withConfiguration, Map.of());
    }

    /** The answers are the texts that the node's data service gives, by the page's request. */
    public Browser openInKnime(String html, String initialData, boolean withConfiguration,
        Map<String, String> answers) {
        String served = GSON.toJson(Map.of("page", save(html), "initialData", initialData,
            "withConfiguration", withConfiguration, "answers", answers));
        try (InputStream host = Browser.class.getResourceAsStream("knime-host.html")) {
            visit(save(new String(host.readAllBytes(), StandardCharsets.UTF_8).replace("SERVED", served)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        driver.switchTo().frame(0);
        return awaitPage();
    }

    /** Fails unless the page shows its data, has had no script error and has asked for nothing but itself. */
    public Browser assertSound() {
        assertEquals(text("#notices"), "ready", state());
        assertEquals("errors", List.of(), driver.manage().logs().get("browser").getAll().stream()
            .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue()).map(LogEntry::getMessage)
            .filter(message -> !message.endsWith(ABOUT_KNIMES_FRAME)).toList());
        assertEquals("requests", List.of(), requests());
        return this;
    }

    /** One of loading, ready and failed. */
    public String state() {
        return evaluate(String.class, "document.body?.dataset.state ?? 'loading'");
    }

    /** As the user sees it: empty if hidden. */
    public String text(String selector) {
        return find(selector).getText();
    }

    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    public String attribute(String selector, String name) {
        return find(selector).getDomAttribute(name);
    }

    public void click(String selector) {
        find(selector).click();
        awaitAnswers();
    }

    public void hover(String selector) {
        new Actions(driver).scrollToElement(find(selector)).moveToElement(find(selector)).perform();
    }

    public void type(String selector, CharSequence... keys) {
        find(selector).sendKeys(keys);
    }

    /** Picks the option with this text. */
    public void select(String selector, String text) {
        find(selector).findElements(By.tagName("option")).stream().filter(option -> option.getText().equals(text))
            .findFirst().orElseThrow().click();
        awaitAnswers();
    }

    /** Sends keys to whatever has the focus. */
    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        awaitAnswers();
    }

    public void back() {
        driver.navigate().back();
        awaitAnswers();
    }

    /** Clicks, and gives the file that the page then saves. */
    public Path download(String selector) throws IOException {
        File into = newFolder();
        driver.executeCdpCommand("Browser.setDownloadBehavior",
            Map.of("behavior", "allow", "downloadPath", into.getPath()));
        click(selector);
        FilenameFilter finished = (folder, name) -> !name.startsWith(".") && !name.endsWith(".crdownload");
        await(() -> state().equals("ready") && into.list(finished).length > 0 && into.list().length == 1);
        return into.listFiles()[0].toPath();
    }

    /** Prints the page, and gives the texts of those matching elements that no scrolling box cuts off on paper. */
    public List<String> printed(String selector) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        driver.executeScript("""
            const selector = arguments[0];
            const whole = (item, box) => box === document.body || whole(item, box.parentElement)
              && (getComputedStyle(box).overflowY === "visible"
                || item.getBoundingClientRect().bottom <= box.getBoundingClientRect().bottom + 1);
            window.addEventListener("beforeprint", () => window.onPaper = [...document.querySelectorAll(selector)]
              .filter(item => item.offsetHeight > 0 && whole(item, item.parentElement))
              .map(item => item.textContent), {once: true});
            """, selector);
        driver.executeCdpCommand("Page.printToPDF", Map.of());
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        return List.of(evaluate(String[].class, "window.onPaper"));
    }

    /** Whether all of the element is in the window, without scrolling. */
    public boolean isInWindow(String selector) {
        return (Boolean) driver.executeScript("const box = arguments[0].getBoundingClientRect();"
            + "return box.height > 0 && box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth;",
            find(selector));
    }

    /** Types into the search box, and takes the first match. From a table of groups, it first goes to that box. */
    public void chooseGroup(String name) {
        if (!find("#search input").isDisplayed()) {
            click("#show-group");
        }
        type("#search input", name, Keys.ENTER);
        awaitAnswers();
    }

    /** Moves a component's slider (the first is 1) by steps of a quarter of a standard deviation. */
    public void moveSlider(int component, int steps) {
        type("#slider-" + component, (steps < 0 ? Keys.ARROW_LEFT : Keys.ARROW_RIGHT).toString()
            .repeat(Math.abs(steps)));
        awaitAnswers();
    }

    private void awaitAnswers() {
        await(() -> count("[aria-busy=true]") == 0);
    }

    /** The path of the drawn estimate, in pixels. */
    public String curve() {
        return attribute("#density path.estimate", "d");
    }

    /** The value of a JavaScript expression in the page. */
    public <T> T evaluate(Class<T> type, String expression) {
        return GSON.fromJson((String) driver.executeScript("return JSON.stringify(" + expression + ");"), type);
    }

    /** Lasts until the next page is opened. Returns when the page has been drawn again. */
    public void resize(int width, int height) {
        setViewport(width, height);
        driver.executeAsyncScript("const next = (frames, done) => frames ? requestAnimationFrame("
            + "() => next(frames - 1, done)) : done(); next(3, arguments[0]);");
    }

    /** What is in the window, as a PNG file. */
    public byte[] screenshot() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    @Override
    protected void after() {
        if (driver != null) {
            driver.quit();
            driver = null;
        }
        super.after();
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    private String save(String html) {
        try {
            Path file = Files.writeString(Files.createTempFile(getRoot().toPath(), "page", ".html"), html);
            ownAddresses.add(file.toUri().toString());
            return file.toUri().toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void visit(String address) {
        if (driver == null) {
            driver = Chromium.start(getRoot().toPath().resolve("profile"));
        }
        // What earlier pages left in the logs is not this one's.
        driver.get("about:blank");
        driver.manage().logs().get("browser");
        driver.manage().logs().get("performance");
        setViewport(USUAL_WIDTH, 900);
        driver.get(address);
    }

    private void setViewport(int width, int height) {
        driver.executeCdpCommand("Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private Browser awaitPage() {
        await(() -> !state().equals("loading"));
        return this;
    }

    /** Each look at the browser takes a while, so there is no need to pause between them. */
    private static void await(BooleanSupplier done) {
        long start = System.nanoTime();
        while (!done.getAsBoolean()) {
            assertTrue("The page is still loading.", System.nanoTime() - start < PATIENCE.toNanos());
        }
    }

    /** Requests that the page's own policy blocks are not among these: they are errors. */
    private List<String> requests() {
        return driver.manage().logs().get("performance").getAll().stream()
            .map(entry -> JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message"))
            .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
            .map(Browser::address).filter(address -> !address.startsWith("data:") && !ownAddresses.contains(address))
            .toList();
    }

    private static String address(JsonObject request) {
        return request.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString();
    }
}
