package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A node's dialog, through the services that KNIME's front end calls. */
final class Dialog {
    static final ObjectMapper JSON = new ObjectMapper();

    private final NodeWrapper node;
    private final DataServiceManager<NodeWrapper> services = NodeDialogManager.getInstance().getDataServiceManager();
    private final JsonNode opened;
    private final ObjectNode variables;

    Dialog(FlowNode owner) throws IOException {
        node = NodeWrapper.of(owner.container());
        String answer = services.callInitialDataService(node);
        opened = JSON.readTree(answer).path("result");
        assertTrue(answer, opened.has("data"));
        variables = (ObjectNode) opened.get("flowVariableSettings");
        for (JsonNode update : opened.path("globalUpdates")) {
            if (update.path("triggerInitially").asBoolean()) {
                runUpdate(update);
            }
        }
    }

    private void runUpdate(JsonNode update) throws IOException {
        ObjectNode dependencies = JSON.createObjectNode();
        for (JsonNode scope : update.path("dependencies")) {
            ObjectNode dependency = dependencies.putArray(scope.asText()).addObject();
            dependency.putArray("indices");
            dependency.set("value", values().get(key(scope)));
        }
        ObjectNode request = JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1)
            .put("method", "settings.update2");
        request.putArray("params").addNull().add(update.get("trigger")).add(dependencies);
        String answer = services.callRpcDataService(node, request.toString());
        JsonNode result = JSON.readTree(answer).path("result");
        assertEquals(answer, "SUCCESS", result.path("state").asText());
        for (JsonNode change : result.path("result")) {
            if (change.has("providedOptionName")) {
                ((ArrayNode) opened.get("initialUpdates")).add(change);
            } else {
                values().set(key(change.get("scope")), change.at("/values/0/value"));
            }
        }
    }

    private static String key(JsonNode scope) {
        return scope.asText().substring(scope.asText().lastIndexOf('/') + 1);
    }

    ObjectNode values() {
        return (ObjectNode) opened.at("/data/model");
    }

    /** What the node has worked out for a control, such as its choices or its value when ticked. A note has no key. */
    JsonNode provided(String key, String option) {
        JsonNode last = JSON.missingNode();
        for (JsonNode update : opened.path("initialUpdates")) {
            if (key(update.path("scope")).equals(key) && update.path("providedOptionName").asText().equals(option)) {
                last = update.at("/values/0/value");
            }
        }
        return last;
    }

    List<String> choices(String key) {
        return ofChoices(key, "id");
    }

    List<String> labels(String key) {
        return ofChoices(key, "text");
    }

    private List<String> ofChoices(String key, String field) {
        List<String> texts = new ArrayList<>();
        provided(key, "possibleValues").forEach(choice -> texts.add(choice.get(field).asText()));
        return texts;
    }

    /** What a closed drop-down says, by the rules of KNIME's front end. */
    String selection(String key) {
        String value = values().path(key).asText("");
        int index = choices(key).indexOf(value);
        if (value.isEmpty()) {
            return "No value selected";
        }
        return index < 0 ? "(MISSING) " + value : labels(key).get(index);
    }

    /** What the front end checks while the user types. */
    JsonNode validation(String key) {
        return options(key).path("validation");
    }

    JsonNode options(String key) {
        return opened.get("ui_schema").findParents("scope").stream()
            .filter(control -> key(control.get("scope")).equals(key)).findFirst().orElseThrow().path("options");
    }

    JsonNode schema(String key) {
        return opened.at("/schema/properties/model/properties/" + key);
    }

    /** The keys of the controls that show for the current values, in order. */
    List<String> shown(boolean advanced) {
        List<String> keys = new ArrayList<>();
        collect(opened.get("ui_schema"), advanced, keys);
        return keys;
    }

    private void collect(JsonNode element, boolean advanced, List<String> keys) {
        if (!advanced && element.at("/options/isAdvanced").asBoolean() || !passes(element.path("rule"))) {
            return;
        }
        if (element.path("scope").asText().startsWith("#/properties/model/")) {
            keys.add(key(element.get("scope")));
        }
        element.path("elements").forEach(child -> collect(child, advanced, keys));
    }

    private boolean passes(JsonNode rule) {
        JsonNode schema = rule.at("/condition/schema");
        // A condition that the node has decided is the empty schema, or its negation.
        boolean holds = schema.isEmpty()
            || schema.findValues("const").contains(values().path(key(rule.at("/condition/scope"))));
        return rule.isMissingNode() || rule.get("effect").asText().equals("SHOW") == holds;
    }

    Dialog enter(Map<String, ?> entered) {
        entered.forEach((key, value) -> {
            assertFalse("The dialog has no " + key, schema(key).isMissingNode());
            values().set(key, JSON.valueToTree(value));
        });
        return this;
    }

    /** Enters a value, and lets the node work out what depends on it. */
    Dialog change(String key, Object value) throws IOException {
        enter(Map.of(key, value));
        for (JsonNode update : opened.path("globalUpdates")) {
            if (key(update.at("/trigger/scope")).equals(key)) {
                runUpdate(update);
            }
        }
        return this;
    }

    Dialog control(String key, String variable) {
        variables.putObject("model." + key).put("controllingFlowVariableName", variable)
            .put("controllingFlowVariableAvailable", true);
        return this;
    }

    /** Gives the error that the dialog shows, or an empty text. */
    String apply() throws IOException {
        ObjectNode request = JSON.createObjectNode();
        request.set("data", opened.get("data"));
        request.set("flowVariableSettings", variables);
        JsonNode answer = JSON.readTree(services.callApplyDataService(node, request.toString()));
        services.deactivateDataServices(node);
        return answer.path("isApplied").asBoolean() ? "" : answer.path("error").asText(answer.toString());
    }
}
