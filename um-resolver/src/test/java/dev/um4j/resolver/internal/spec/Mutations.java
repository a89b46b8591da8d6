package dev.um4j.resolver.internal.spec;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Changes a document in one place at a time: each member and entry is removed and replaced, and each object is given
 * each member that a schema names. The names and constants come from the schemas, so none can be overlooked.
 */
final class Mutations {
    private static final JsonNode SHAPES = Corpus.JSON.readTree("""
            [null, true, -1, 0, 1.5, 3, 3.0, 4, "", "two words", "https://a.example/", "2026-01-01T00:00:00Z", "2-of-3",
             {}, [], [""], ["a"], ["a", "b"], [1], [{}]]""");

    private final Set<String> names = new TreeSet<>(Set.of("unknown"));
    private final Map<String, Set<JsonNode>> constants = new LinkedHashMap<>();
    private final Set<Object> seen = new HashSet<>();

    Mutations(JsonNode... schemas) {
        for (JsonNode schema : schemas) {
            learn(schema, "");
        }
    }

    /** Shows the observer each variant, then restores the document. A place like an earlier one is passed over. */
    void forEach(ObjectNode document, Consumer<JsonNode> observer) {
        visit(document, "", () -> observer.accept(document));
    }

    private void visit(JsonNode node, String path, Runnable observe) {
        if (node instanceof ObjectNode object) {
            Set<String> present = new TreeSet<>(object.propertyNames());
            present.retainAll(names);
            for (String name : names) {
                // What siblings there are matters to a member that is there; only the type matters to one that is not.
                if (seen.add(List.of(path, name, object.has(name) ? present : Set.of(), kindOf(object)))) {
                    vary(object, name, observe);
                }
            }
            present.stream().filter(object::has).forEach(name -> visit(object.get(name), path + "/" + name, observe));
        } else if (node instanceof ArrayNode array) {
            for (int index = 0; index < array.size(); index++) {
                if (seen.add(List.of(path, index, array.size()))) {
                    vary(array, index, observe);
                }
                visit(array.get(index), path + "/*", observe);
            }
        }
    }

    private void vary(ObjectNode object, String name, Runnable observe) {
        JsonNode original = object.remove(name);
        observe.run();
        Set<JsonNode> values = new LinkedHashSet<>(constants.getOrDefault(name, Set.of()));
        SHAPES.forEach(values::add);
        for (JsonNode value : values) {
            object.set(name, value);
            observe.run();
        }
        if (original == null) {
            object.remove(name);
        } else {
            object.set(name, original);
        }
    }

    private static void vary(ArrayNode array, int index, Runnable observe) {
        JsonNode original = array.remove(index);
        observe.run();
        array.insert(index, original);
        for (JsonNode value : SHAPES) {
            array.set(index, value);
            observe.run();
        }
        array.set(index, original);
    }

    /** Returns the values that a schema could branch on. */
    private List<JsonNode> kindOf(ObjectNode object) {
        return constants.keySet().stream()
                .filter(name -> constants.get(name).contains(object.path(name)))
                .map(object::get)
                .toList();
    }

    private void learn(JsonNode schema, String member) {
        schema.path("required").forEach(name -> names.add(name.asString()));
        schema.path("enum").forEach(value -> addConstant(member, value));
        schema.optional("const").ifPresent(value -> addConstant(member, value));
        schema.path("properties").forEachEntry((name, rule) -> {
            names.add(name);
            learn(rule, name);
        });
        schema.valueStream()
                .filter(part -> !part.equals(schema.get("properties")))
                .forEach(part -> learn(part, member));
    }

    private void addConstant(String member, JsonNode value) {
        Set<JsonNode> values = constants.computeIfAbsent(member, name -> new LinkedHashSet<>());
        values.add(value);
        values.add(Corpus.JSON.createArrayNode().add(value));
    }
}
