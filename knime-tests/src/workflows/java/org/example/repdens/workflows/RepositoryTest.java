package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

import javax.imageio.ImageIO;

import org.eclipse.core.runtime.Platform;
import org.junit.Test;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.CategoryExtension;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpecCollectionProvider;

/** The nodes as KNIME's node repository lists them. */
public final class RepositoryTest {
    private static final String CATEGORY = "/repeated-densities";
    private static final Map<String, String> NAMES = Map.of(Flow.TRAINING, "Training", Flow.FIT, "Fit", Flow.VIEW,
        "View", Flow.PREDICTOR, "Predictor", Flow.SAMPLER, "Sampler", Flow.EVALUATION, "Evaluation", Flow.PEAKS,
        "Peaks");

    @Test
    public void theCategoryHoldsTheSevenNodes() {
        NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
        assertEquals(NAMES.keySet(), repository.getActiveNodes().values().stream()
            .filter(node -> CATEGORY.equals(node.metadata().categoryPath())).map(node -> node.factory().className())
            .collect(Collectors.toSet()));
        CategoryExtension category = repository.getCategoryExtensions().get(CATEGORY);
        assertEquals("Repeated Densities", category.getName());
        assertNotNull(Platform.getBundle(category.getContributingPlugin()).getEntry(category.getIcon()));
    }

    @Test
    public void eachHasItsIconAndSaysWhenToChooseWhat() throws Exception {
        for (Map.Entry<String, String> expected : NAMES.entrySet()) {
            NodeFactory<NodeModel> factory = NodeFactoryProvider.getInstance().getNodeFactory(expected.getKey())
                .orElseThrow();
            assertEquals("Repeated Density " + expected.getValue(), factory.getNodeName());
            assertTrue(factory.getIcon().getPath().endsWith(expected.getValue().toLowerCase(Locale.ROOT) + ".png"));
            assertEquals(16, ImageIO.read(factory.getIcon()).getWidth());
            assertTrue(new Node(factory).invokeGetNodeDescription().getIntro().orElseThrow()
                .matches("(?s).*(What to choose|When to use it).*"));
        }
    }

    @Test
    public void theSearchKnowsTheWordsOfOurUsers() {
        List<String> keywords = NodeSpecCollectionProvider.getInstance().getActiveNodes().values().stream()
            .filter(node -> CATEGORY.equals(node.metadata().categoryPath()))
            .flatMap(node -> node.metadata().keywords().stream()).toList();
        assertTrue(keywords.toString(),
            keywords.containsAll(List.of("flood", "extreme value", "safety stock", "confidence interval")));
    }

    @Test
    public void thePortsHaveTheirViewsBeforeAnyNodeIsLoaded() {
        assertEquals(List.of("Family"), PortViewsAtStart.LABELS.get("Density Family"));
        assertEquals(List.of("Fitted densities"), PortViewsAtStart.LABELS.get("Fitted Densities"));
    }
}
