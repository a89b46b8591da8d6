package dev.um4j.conformance.internal.journeys;

import dev.um4j.evaluation.Evaluation;
import dev.um4j.evaluation.Evaluator;
import dev.um4j.json.JsonValue;
import dev.um4j.lane.Lane;
import dev.um4j.manifest.ManifestBuilder;
import dev.um4j.problem.RejectedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Issues a lane's fixtures anew under other consents, and compares what a consumer gets with the lane's tables. */
public final class LaneJourneys {
    private final Trip trip;
    private final Lane lane;
    private final List<JsonValue> fixtures;

    private LaneJourneys(Trip trip, Lane lane) throws IOException, RejectedException {
        this.trip = trip;
        this.lane = lane;
        this.fixtures = lane.fixtures();
    }

    /** What a consumer got, and what the tables say that it should and should not have. */
    private record Outcome(List<JsonValue> released, List<JsonValue> open, List<JsonValue> closed) {}

    public static void allowed(Trip trip, Lane lane) throws IOException, RejectedException {
        Outcome outcome = new LaneJourneys(trip, lane).evaluate(answers(lane, consent -> true));
        Astray.unless("Entries that the lane does not list", names(outcome.closed), "");
        trip.expect("With every consent, the consumer gets " + names(outcome.open), outcome.released, outcome.open);
    }

    public static void denied(Trip trip, Lane lane) throws IOException, RejectedException {
        LaneJourneys journey = new LaneJourneys(trip, lane);
        Outcome silent = journey.evaluate(Map.of());
        String left = silent.open.isEmpty() ? "nothing" : "only " + names(silent.open);
        trip.expect("With no consent stated, the consumer gets " + left, silent.released, silent.open);
        for (String denied : lane.consents()) {
            Outcome outcome = journey.evaluate(answers(lane, consent -> !consent.equals(denied)));
            String effect =
                    outcome.closed.isEmpty() ? "forbids that action alone" : "withholds " + names(outcome.closed);
            trip.expect("Denying " + denied + " " + effect, outcome.released, outcome.open);
        }
    }

    private static Map<String, Boolean> answers(Lane lane, Predicate<String> allowed) {
        return lane.consents().stream().collect(Collectors.toMap(consent -> consent, allowed::test));
    }

    private Outcome evaluate(Map<String, Boolean> consents) throws IOException {
        Predicate<String> allowed = consent -> consents.getOrDefault(consent, false);
        Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (JsonValue fixture : fixtures) {
            ManifestBuilder draft = trip.draft();
            consents.forEach(draft::consent);
            for (String section : List.of("shards", "pointers")) {
                Map<String, List<String>> table = section.equals("shards") ? lane.shards() : lane.pointers();
                for (JsonValue entry : fixture.get(section).elements()) {
                    draft.entry(section, entry);
                    List<String> needs = table.get(nameOf(entry));
                    (needs != null && needs.stream().allMatch(allowed) ? outcome.open : outcome.closed).add(entry);
                }
            }
            Evaluation evaluation = Evaluator.of(trip.consumer).evaluate(trip.roundTrip(sign(draft)), lane.context());
            Astray.unless("The resolved manifest's errors", evaluation.errors(), List.of());
            Astray.unless(
                    "The consents in force",
                    lane.consents().stream().filter(evaluation::allows).toList(),
                    lane.consents().stream().filter(allowed).toList());
            evaluation.shards().forEach(shard -> outcome.released.add(shard.json()));
            evaluation.pointers().forEach(pointer -> outcome.released.add(pointer.json()));
        }
        return outcome;
    }

    private JsonValue sign(ManifestBuilder draft) {
        try {
            return draft.sign(trip.issuer);
        } catch (IllegalStateException e) {
            throw new Astray("A fixture is malformed: " + e.getMessage());
        }
    }

    private static String names(List<JsonValue> entries) {
        return entries.stream().map(LaneJourneys::nameOf).distinct().collect(Collectors.joining(", "));
    }

    private static String nameOf(JsonValue entry) {
        return entry.get("name").asString().orElse("");
    }
}
