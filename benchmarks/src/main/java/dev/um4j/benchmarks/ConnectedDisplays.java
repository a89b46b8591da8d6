package dev.um4j.benchmarks;

import static io.gatling.javaapi.core.CoreDsl.StringBody;
import static io.gatling.javaapi.core.CoreDsl.atOnceUsers;
import static io.gatling.javaapi.core.CoreDsl.exec;
import static io.gatling.javaapi.core.CoreDsl.jsonPath;
import static io.gatling.javaapi.core.CoreDsl.pause;
import static io.gatling.javaapi.core.CoreDsl.rampUsers;
import static io.gatling.javaapi.core.CoreDsl.regex;
import static io.gatling.javaapi.core.CoreDsl.scenario;
import static io.gatling.javaapi.core.CoreDsl.substring;
import static io.gatling.javaapi.http.HttpDsl.http;
import static io.gatling.javaapi.http.HttpDsl.sse;
import static io.gatling.javaapi.http.HttpDsl.status;

import io.gatling.javaapi.core.ChainBuilder;
import io.gatling.javaapi.core.ScenarioBuilder;
import io.gatling.javaapi.core.Simulation;
import io.gatling.javaapi.http.HttpRequestActionBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A Gatling run in which every display holds its connection to an edge while the operator admits one artist after
 * another. Each time, a display hears the signal, pulls its new manifest and then the artist's showcase, as the display
 * page does. The clock starts before the operator's request is sent.
 */
public final class ConnectedDisplays extends Simulation {
    private static final String RUNTIME = "/api/v1/universal-manifests/";
    private static final String MANIFEST_ID = "urn:uuid:[0-9a-f-]{36}";
    private static final int PATIENCE_SECONDS = 20;

    /** A display counts itself as listening a moment before it is. */
    private static final Duration SETTLE = Duration.ofMillis(400);

    private final Path folder = Path.of(System.getProperty("folder"));
    private final List<String> tokens = Files.readAllLines(folder.resolve("tokens"));
    private final List<Change> changes = Files.readAllLines(folder.resolve("umids")).stream()
            .map(Change::new)
            .toList();

    public ConnectedDisplays() throws IOException {
        ScenarioBuilder displays = scenario("display")
                .feed(tokens.stream()
                        .map(token -> Map.<String, Object>of("token", token))
                        .iterator())
                .exec(sse("connect")
                        .get(RUNTIME + "events")
                        .header("Authorization", "Bearer #{token}")
                        .await(PATIENCE_SECONDS)
                        .on(sse.checkMessage("current").check(regex(MANIFEST_ID).saveAs("held"))))
                .exec(pull("held"));
        ScenarioBuilder operator = scenario("operator");
        for (Change change : changes) {
            displays = displays.exec(change.follow());
            operator = operator.asLongAs(session -> change.listening.get() < tokens.size())
                    .on(pause(Duration.ofMillis(20)))
                    .pause(SETTLE)
                    .exec(change.make());
        }
        setUp(
                        displays.exec(sse("leave").close())
                                .injectOpen(rampUsers(tokens.size()).during(2)),
                        operator.injectOpen(atOnceUsers(1)))
                .protocols(http.baseUrl(System.getProperty("edge"))
                        .disableCaching()
                        .disableWarmUp()
                        .disableAutoReferer())
                .maxDuration(Duration.ofMinutes(1));
    }

    /** Writes a line a change: the displays that got it, and the microseconds to the last signal and the last pull. */
    @Override
    public void after() {
        try {
            Files.write(
                    folder.resolve("result"),
                    changes.stream()
                            .map(change -> change.arrived + " " + change.lastSignal + " " + change.lastPull)
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static HttpRequestActionBuilder pull(String attribute) {
        return http("pull")
                .get(RUNTIME + "by-id?id=#{" + attribute + "}")
                .header("Authorization", "Bearer #{token}")
                .check(status().is(200));
    }

    private static final class Change {
        final AtomicInteger listening = new AtomicInteger();
        final AtomicInteger arrived = new AtomicInteger();
        final AtomicLong lastSignal = new AtomicLong();
        final AtomicLong lastPull = new AtomicLong();
        private final String umid;
        private volatile long start;

        Change(String umid) {
            this.umid = umid;
        }

        ChainBuilder make() {
            return run(() -> start = System.nanoTime())
                    .exec(http("admit")
                            .post("/api/v1/admissions")
                            .header("Authorization", "Bearer " + System.getenv("UM_TOKEN"))
                            .body(StringBody("{\"manifestId\":\"" + umid + "\"}"))
                            .check(status().is(201)));
        }

        ChainBuilder follow() {
            return run(listening::incrementAndGet)
                    .exec(sse("listen")
                            .setCheck()
                            .await(PATIENCE_SECONDS)
                            .on(sse.checkMessage("change")
                                    .matching(regex(MANIFEST_ID).notEL("#{held}"))
                                    .check(regex(MANIFEST_ID).saveAs("held"))))
                    .exec(run(() -> note(lastSignal)))
                    .exec(pull("held")
                            .check(jsonPath("$.shards[0].entity.items[-1]").saveAs("showcase")))
                    .exec(pull("showcase").check(substring(umid)))
                    .exec(session -> {
                        note(lastPull);
                        arrived.addAndGet(session.isFailed() ? 0 : 1);
                        return session;
                    });
        }

        private void note(AtomicLong latest) {
            latest.accumulateAndGet((System.nanoTime() - start) / 1000, Math::max);
        }

        private static ChainBuilder run(Runnable step) {
            return exec(session -> {
                step.run();
                return session;
            });
        }
    }
}
