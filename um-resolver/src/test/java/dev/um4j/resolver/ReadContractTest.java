package dev.um4j.resolver;

import static dev.um4j.resolver.Samples.ISSUER;
import static dev.um4j.resolver.Samples.NOW;
import static dev.um4j.resolver.Samples.draft;
import static dev.um4j.resolver.Samples.newUmid;
import static dev.um4j.resolver.Samples.signed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.um4j.client.Resolution;
import dev.um4j.client.ResolverClient;
import dev.um4j.conformance.ResolverProbe;
import dev.um4j.json.Json;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadContractTest extends OnBothDatabases {
    @Test
    void theProbeFindsNoFaultWhetherOrNotAnswersAreCached() throws IOException {
        String known = node.published(token);
        String revoked = node.published(token);
        String redirected = newUmid();
        node.setStatus(token, revoked, "revoked").is(200);
        node.redirect(token, redirected, "https://elsewhere.example/m").is(201);

        for (int round = 0; round < 2; round++) {
            assertThat(ResolverProbe.of(node.url()).run(known, redirected, revoked))
                    .isNotEmpty()
                    .allMatch(ResolverProbe.Check::passed);
        }
    }

    @Test
    void bytesComeBackAsTheyWerePublished() {
        String umid = newUmid();
        String document = "\uFEFF \r\n"
                + Json.writeIndented(draft(umid).member("size", 1.50).sign(ISSUER)) + "\n\t";
        Reply published = node.publish(token, document).is(201);

        assertThat(node.get(published.header("Location")).is(200).text()).isEqualTo(document);
        assertThat(node.resolve(umid).text()).isEqualTo(document);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "urn:x:a+b c",
                "https://a.example/m/1?x=%2F#y",
                "urn:x:%41",
                "urn:x:é😀",
                "urn:x:';--",
                "urn:x:a;b,c{d}"
            })
    void anyUmidSurvivesThePath(String umid) {
        Reply published = node.publish(token, signed(umid)).is(201);

        assertThat(node.resolve(umid).is(200).member("@id")).isEqualTo(umid);
        assertThat(node.get(Node.path(umid).replace("%2B", "+")).member("@id")).isEqualTo(umid);
        assertThat(node.get(published.header("Location")).member("@id")).isEqualTo(umid);
        assertThat(node.get("/api/v1/status" + Node.path(umid).replace("%2B", "+"))
                        .member("manifestId"))
                .isEqualTo(umid);
        node.resolve(umid.toUpperCase(Locale.ROOT)).is(404, "not_found");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"health", "metrics", "ready", "openapi.json", "api", "workbench", ".well-known", "..", "b64u:AA"
            })
    void aUmidNamedLikeARouteIsServedInBase64(String umid) throws IOException {
        node.publish(token, signed(umid)).is(201);

        assertThat(ResolverClient.create(node.url()).resolve(umid)).isInstanceOf(Resolution.Found.class);
        node.get("/health").is(200);
        assertThat(node.get("/metrics").is(200).text()).contains("um_resolves_total{status=\"200\"}");
        assertThat(node.get("/ready").is(200).member("status")).isEqualTo("ready");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/%zz", "/a%", "/%C0%AF", "/a/", "//a", "/b64u:", "/b64u:_w", "/"})
    void aMalformedPathIs400WithTheContractsHeaders(String path) throws IOException {
        assertThat(node.raw("GET " + path + " HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n"))
                .startsWith("HTTP/1.1 400")
                .contains("myum-resolver/v0.1", "no-store", "\"error\":\"bad_request\"");
    }

    @Test
    void aUmidThatCouldNotBeStoredIsUnknown() {
        for (String umid : List.of("urn:x:\0", "urn:x:" + "a".repeat(2000))) {
            node.resolve(umid).is(404, "not_found");
            node.get("/api/v1/status" + Node.path(umid)).is(404, "not_found");
            node.publish(token, signed(umid)).is(422, "bad_umid");
        }
    }

    @Test
    void aPageOfAnyOriginMayRead() {
        String umid = node.published(token);

        for (String path : List.of(Node.path(umid), "/api/v1/status/" + umid, "/health")) {
            assertThat(node.get(path, "Origin", "https://app.example").is(200).header("Access-Control-Allow-Origin"))
                    .isEqualTo("*");
        }
    }

    @Test
    void anyEtagOfAListMatchesAndAReplacementEndsIt() {
        String umid = node.published(token);
        String tags = "\"other\", " + node.resolve(umid).header("ETag").substring("W/".length());

        node.get(Node.path(umid), "If-None-Match", tags).is(304);
        node.publish(token, signed(umid, NOW.plusSeconds(1))).is(201);
        node.get(Node.path(umid), "If-None-Match", tags).is(200);
        node.setStatus(token, umid, "revoked");
        node.get(Node.path(umid), "If-None-Match", "*").is(410, "revoked");
    }

    @Test
    void theStatusAnswerHasACursorThatMovesWithEachChange() {
        String umid = node.published(token);
        String path = "/api/v1/status/" + umid;
        Reply active = node.get(path).is(200);

        assertThat(active.member("status")).isEqualTo("active");
        assertThat(Instant.parse(active.member("updatedAt"))).isAfterOrEqualTo(NOW);
        assertThat(active.header("ETag")).isEqualTo("\"" + active.member("cursor") + "\"");
        node.get(path, "If-None-Match", active.member("cursor")).is(304);

        node.write(token, "PUT", "status/" + umid, "{\"status\":\"suspended\",\"reason\":\"<b>lost\\nkey</b>\"}")
                .is(200);
        Reply suspended = node.get(path, "If-None-Match", active.header("ETag")).is(200);
        assertThat(suspended.member("status")).isEqualTo("suspended");
        assertThat(suspended.member("reason")).isEqualTo("<b>lost\nkey</b>");
        assertThat(node.resolve(umid).is(200).member("@id")).isEqualTo(umid);
    }

    @Test
    void headHasTheLengthButNoBody() {
        String umid = node.published(token);
        Reply head = node.send("HEAD", Node.path(umid), BodyPublishers.noBody()).is(200);

        assertThat(head.text()).isEmpty();
        assertThat(head.header("Content-Length")).isEqualTo(node.resolve(umid).header("Content-Length"));
    }
}
