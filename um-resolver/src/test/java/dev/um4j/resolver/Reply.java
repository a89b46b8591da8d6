package dev.um4j.resolver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.json.Json;
import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.net.http.HttpResponse;
import java.util.List;

/** A server's answer, as tests want to look at it. */
record Reply(HttpResponse<byte[]> response) {
    int status() {
        return response.statusCode();
    }

    String header(String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    String text() {
        return new String(response.body(), UTF_8);
    }

    JsonValue json() {
        return parse(text());
    }

    String member(String name) {
        return json().get(name).asString().orElse(null);
    }

    List<JsonValue> lines() {
        return text().lines().map(Reply::parse).toList();
    }

    Reply is(int status) {
        assertThat(status()).as("%s %s", response, text()).isEqualTo(status);
        return this;
    }

    Reply is(int status, String error) {
        assertThat(is(status).member("error")).isEqualTo(error);
        assertThat(member("message")).isNotBlank();
        return this;
    }

    static JsonValue parse(String json) {
        try {
            return Json.parse(json);
        } catch (RejectedException e) {
            throw new AssertionError(json, e);
        }
    }
}
