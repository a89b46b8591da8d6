package dev.um4j.manifest.internal;

import static dev.um4j.problem.ProblemCode.NOT_CARRIED_OVER;

import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.json.internal.Excerpt;
import dev.um4j.json.internal.Findings;
import dev.um4j.json.internal.IndexedValue;
import dev.um4j.json.internal.Name;
import dev.um4j.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Carries a manifest's members up to version 0.3 or 0.4. Each entry is respelled, and then the target's own rules say
 * which are still malformed. Those are left out and reported: no issuer, purpose or consent is ever made up.
 */
final class Upgrade {
    /** An entry in its new spelling, and its node in the original. */
    private record Carried(Object entry, int origin) {}

    private final IndexedValue original;
    private final Map<String, Object> members;
    private final Findings losses;
    private final Map<String, List<Carried>> sections = new LinkedHashMap<>();
    private final Set<String> facetIds = new HashSet<>();

    private Upgrade(IndexedValue original, Map<String, Object> members, Findings losses) {
        this.original = original;
        this.members = members;
        this.losses = losses;
    }

    /** Changes the members in place. They must already name the target version. */
    static void apply(Envelope source, Map<String, Object> members, Findings losses) {
        Upgrade upgrade = new Upgrade(source.json(), members, losses);
        boolean respell = source.version().hasNamedConsents();
        if (respell) {
            members.remove("shards");
            upgrade.carry("shards", "facets", upgrade::facet);
        }
        upgrade.carry("facets", "facets", respell ? upgrade::facet : JsonValue::members);
        upgrade.carry("claims", "claims", respell ? Upgrade::claim : JsonValue::members);
        upgrade.carry("pointers", "pointers", respell ? Upgrade::pointer : JsonValue::members);
        upgrade.carry("consents", "consents", JsonValue::members);
        upgrade.leaveOutMalformed();
    }

    private void carry(String from, String to, Function<JsonValue, Object> respell) {
        JsonValue section = original.get(from);
        if (!section.exists()) {
            return;
        }
        List<Carried> carried = sections.computeIfAbsent(to, absent -> new ArrayList<>());
        section.elements().forEach(entry -> carried.add(new Carried(respell.apply(entry), nodeOf(entry))));
        section.members().forEach((name, value) -> {
            Object entry = from.equals("pointers") ? Entries.pointer(name, value) : Entries.shard(name, value);
            carried.add(new Carried(respell.apply(Json.valueOf(entry)), nodeOf(value)));
        });
        members.put(to, carried.stream().map(Carried::entry).toList());
    }

    private Object facet(JsonValue shard) {
        String id = shard.get("@id").asString().filter(text -> !text.isEmpty()).orElseGet(() -> newFacetId(shard));
        facetIds.add(id);
        Map<String, Object> facet = Entries.object("@id", id);
        shard.members().forEach(facet::putIfAbsent);
        List<Name> earlier = List.of(Terms.SHARD_TYPE, Terms.LAN_SHARD_TYPE);
        facet.put("@type", Rewriter.retyped(shard.get("@type"), earlier, Terms.FACET_TYPE));
        if (!facet.containsKey("encryptionProfile")) {
            facet.computeIfPresent("entity", (name, entity) -> LaterEntries.entity(id, shard.get(name)));
        }
        return facet;
    }

    private String newFacetId(JsonValue shard) {
        String id = LaterEntries.facetId(shard.get("name").asString().orElse("unnamed"));
        return facetIds.contains(id) ? id + ":" + (facetIds.size() + 1) : id;
    }

    private static Object claim(JsonValue claim) {
        return typedByName(claim, "um:Claim", claim.get("name"));
    }

    private static Object pointer(JsonValue pointer) {
        JsonValue name = pointer.get("name").exists() ? pointer.get("name") : pointer.get("rel");
        Map<String, Object> members = typedByName(pointer, "um:Pointer", name);
        for (String address : List.of("url", "href")) {
            if (members.containsKey(address) && !members.containsKey("target")) {
                members.put("target", members.remove(address));
            }
        }
        return members;
    }

    /** Later versions tell claims and pointers apart by type, so the name replaces a type that says nothing. */
    private static Map<String, Object> typedByName(JsonValue entry, String genericType, JsonValue name) {
        JsonValue type = entry.get("@type");
        boolean generic = !type.exists() || type.asString().equals(Optional.of(genericType));
        Map<String, Object> members = generic && name.exists() ? Entries.object("@type", name) : Entries.object();
        entry.members().forEach(members::putIfAbsent);
        return members;
    }

    private void leaveOutMalformed() {
        Shapes shapes = new Shapes(((IndexedValue) Json.valueOf(members)).index(), false);
        Structure.ofDraft(shapes);
        Set<Integer> lost = new HashSet<>();
        for (Problem error : shapes.findings.errors()) {
            String[] path = error.pointer().split("/", -1);
            List<Carried> section = sections.get(path[1]);
            int origin = section == null
                    ? original.get(path[1]).node()
                    : section.get(Integer.parseInt(path[2])).origin();
            if (lost.add(origin)) {
                losses.warning(
                        NOT_CARRIED_OVER,
                        origin,
                        describeLoss(path[1], new IndexedValue(original.index(), origin), error));
            }
            if (section == null) {
                members.remove(path[1]);
            }
        }
        sections.forEach((name, carried) -> members.put(
                name,
                carried.stream()
                        .filter(entry -> !lost.contains(entry.origin()))
                        .map(Carried::entry)
                        .toList()));
    }

    private String describeLoss(String member, JsonValue lost, Problem error) {
        Optional<String> name = lost.get("name").asString().map(Excerpt::quoted);
        if (member.equals("consents") && name.isPresent()) {
            return "the consent " + name.get() + " is left out: a consent must now name a facet, a scope and a purpose";
        }
        return (sections.containsKey(member) ? "an entry of " : "") + member + " is left out: " + error.message();
    }

    private static int nodeOf(JsonValue value) {
        return ((IndexedValue) value).node();
    }
}
