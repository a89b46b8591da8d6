package dev.um4j.benchmarks;

import static io.gatling.javaapi.core.CoreDsl.ByteArrayBody;
import static io.gatling.javaapi.core.CoreDsl.constantUsersPerSec;
import static io.gatling.javaapi.core.CoreDsl.exec;
import static io.gatling.javaapi.core.CoreDsl.percent;
import static io.gatling.javaapi.core.CoreDsl.rampUsersPerSec;
import static io.gatling.javaapi.core.CoreDsl.scenario;
import static io.gatling.javaapi.http.HttpDsl.http;
import static io.gatling.javaapi.http.HttpDsl.status;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.gatling.javaapi.core.ChainBuilder;
import io.gatling.javaapi.core.OpenInjectionStep;
import io.gatling.javaapi.core.PopulationBuilder;
import io.gatling.javaapi.core.Simulation;
import io.gatling.javaapi.http.HttpRequestActionBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * A Gatling run at a fixed arrival rate: 90% resolves, 5% publishes of new manifests and 5% validations. The resolver
 * and the bare route take turns and get the same requests. Gatling rounds to milliseconds, so reads are timed here.
 */
public final class MixedLoad extends Simulation {
    private final Path folder = Path.of(System.getProperty("folder"));
    private final int rate = Integer.getInteger("rate");
    private final List<String> umids = Files.readAllLines(folder.resolve("umids"));
    private final List<byte[]> manifests = Files.readAllLines(folder.resolve("new.ndjson")).stream()
            .map(line -> line.getBytes(UTF_8))
            .toList();
    private final Side resolver = new Side("resolver");
    private final Side bare = new Side("bare");
    private int phases;

    public MixedLoad() throws IOException {
        int warmUp = Integer.getInteger("warmUp");
        int seconds = Integer.getInteger("seconds");
        List<PopulationBuilder> turns = new ArrayList<>();
        turns.add(bare.phase(rampUsersPerSec(rate / 20.0).to(rate).during(warmUp), false));
        turns.add(resolver.phase(constantUsersPerSec(rate).during(warmUp / 2), false));
        for (int round = 0; round < Integer.getInteger("rounds"); round++) {
            turns.add(bare.phase(constantUsersPerSec(rate).during(seconds), true));
            turns.add(resolver.phase(constantUsersPerSec(rate).during(seconds), true));
        }
        PopulationBuilder all = turns.get(turns.size() - 1);
        for (int i = turns.size() - 2; i >= 0; i--) {
            all = turns.get(i).andThen(all);
        }
        setUp(all)
                .protocols(
                        http.shareConnections().disableCaching().disableWarmUp().disableAutoReferer())
                .maxDuration(Duration.ofMinutes(2));
    }

    @Override
    public void after() {
        try {
            Files.write(folder.resolve("result"), List.of(resolver.summary(), bare.summary()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Side {
        private final String url;
        private final AtomicInteger published = new AtomicInteger();
        private final AtomicInteger errors = new AtomicInteger();
        private final LongStream.Builder readNanos = LongStream.builder();

        Side(String name) {
            url = System.getProperty(name);
        }

        PopulationBuilder phase(OpenInjectionStep arrivals, boolean timed) {
            ChainBuilder read = exec(session -> session.set("sent", System.nanoTime()))
                    .exec(http("resolve").get(session -> url + "/" + any(umids)).check(status().is(200)))
                    .exec(session -> {
                        if (timed) {
                            addRead(System.nanoTime() - session.getLong("sent"));
                        }
                        return session;
                    });
            ChainBuilder publish = exec(post("manifests", () -> manifests.get(published.getAndIncrement()), 201)
                    .header("Authorization", "Bearer " + System.getenv("UM_TOKEN")));
            ChainBuilder validate = exec(post("validate", () -> any(manifests), 200));
            return scenario("phase " + ++phases)
                    .randomSwitch()
                    .on(
                            percent(90).then(read),
                            percent(5).then(publish),
                            percent(5).then(validate))
                    .exec(session -> {
                        errors.addAndGet(session.isFailed() ? 1 : 0);
                        return session;
                    })
                    .injectOpen(arrivals);
        }

        /** Returns the errors, the number of timed reads, and their median and p99 in microseconds. */
        synchronized String summary() {
            long[] sorted = readNanos.build().sorted().toArray();
            return errors + " " + sorted.length + " " + sorted[sorted.length / 2] / 1e3 + " "
                    + sorted[(int) (sorted.length * 0.99)] / 1e3;
        }

        private synchronized void addRead(long nanos) {
            readNanos.add(nanos);
        }

        private HttpRequestActionBuilder post(String route, Supplier<byte[]> body, int expected) {
            return http(route)
                    .post(url + "/api/v1/" + route)
                    .header("Content-Type", "application/ld+json")
                    .body(ByteArrayBody(session -> body.get()))
                    .check(status().is(expected));
        }
    }

    private static <T> T any(List<T> choices) {
        return choices.get(ThreadLocalRandom.current().nextInt(choices.size()));
    }
}
