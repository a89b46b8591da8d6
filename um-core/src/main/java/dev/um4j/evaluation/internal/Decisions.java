package dev.um4j.evaluation.internal;

import dev.um4j.manifest.Shard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What may be done with each projected entry. */
record Decisions(
        List<FacetDecision> facets,
        List<ClaimDecision> claims,
        PointerDecisions pointers,
        List<Unprocessed> setAside,
        Map<String, Boolean> namedConsents) {

    static final Decisions NOT_REACHED =
            new Decisions(List.of(), List.of(), PointerDecisions.empty(), List.of(), Map.of());

    static Decisions of(Submission submission, Projection projection, Bindings bindings) {
        NamedConsents named =
                new NamedConsents(submission, submission.manifest().namedConsents());
        Function<Shard, FacetDecision> gates =
                submission.isEarly() ? named::decide : new FacetGates(submission, bindings)::decide;

        List<FacetDecision> facets = new ArrayList<>();
        projection.facets().forEach(facet -> facets.add(gates.apply(facet)));
        projection.absentFacets().forEach(ref -> facets.add(FacetDecision.absent(ref)));

        List<ClaimDecision> claims = new ArrayList<>();
        bindings.claims().forEach(trust -> claims.add(ClaimDecision.of(submission, trust)));

        PointerDecisions pointers = PointerDecisions.of(submission, projection.pointers(), named);
        return new Decisions(facets, claims, pointers, projection.setAside(), named.stated());
    }
}
