package dev.um4j.venue;

import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.net.GuardedClient;
import dev.um4j.net.Response;
import dev.um4j.net.internal.Urls;
import dev.um4j.problem.RejectedException;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;

/** The answer must repeat the question, so that no page that merely says yes can confirm everyone. */
record HttpsClaimCheck(GuardedClient client, Map<String, URI> endpoints) implements ClaimCheck {

    @Override
    public Answer ask(Question question) {
        URI endpoint = endpoints.get(question.attester());
        if (endpoint == null) {
            return Answer.UNREACHABLE;
        }
        String query = "subject=" + Urls.segment(question.subject())
                + "&claim=" + Urls.segment(question.claim())
                + "&value=" + Urls.segment(question.value())
                + "&signer=" + Urls.segment(question.signer());
        try {
            URI url = Urls.parse(endpoint + (endpoint.getRawQuery() == null ? "?" : "&") + query);
            Response response = client.get(url, Map.of("Accept", "application/json"));
            return switch (response.status()) {
                case 200 -> confirms(Json.parse(response.body()), question) ? Answer.CONFIRMED : Answer.DENIED;
                case 404, 410 -> Answer.DENIED;
                default -> Answer.UNREACHABLE;
            };
        } catch (IOException | RejectedException e) {
            return Answer.UNREACHABLE;
        }
    }

    private static boolean confirms(JsonValue answer, Question question) {
        return answer.get("confirmed").asBoolean().orElse(false)
                && answer.get("subject").asString().equals(Optional.of(question.subject()))
                && answer.get("claim").asString().equals(Optional.of(question.claim()))
                && answer.get("value").asString().equals(Optional.of(question.value()));
    }
}
