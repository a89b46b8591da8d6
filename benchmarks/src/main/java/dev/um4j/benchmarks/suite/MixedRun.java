package dev.um4j.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.um4j.benchmarks.Answers;
import dev.um4j.benchmarks.ManifestCorpus;
import dev.um4j.benchmarks.MixedLoad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** wrk finds the peak of the mixed load, and Gatling then sends half of it. */
record MixedRun(
        Setting setting, Path folder, ManifestCorpus corpus, LocalServer resolver, LocalServer bare, String token) {
    private static final int MOST_PUBLISHES_A_SECOND = 2500;

    Figure measure() throws IOException, InterruptedException {
        peak(setting.gate() ? 9 : 40); // the write path takes this long to be compiled on two busy cores
        int rate = (int) (peak(3) / 2);
        int warmUp = 8;
        int rounds = setting.gate() ? 1 : 2;
        int seconds = 3;
        writeNewManifests((warmUp + rounds * seconds) * rate / 15 + 100);
        Map<String, Object> load = Map.of(
                "resolver",
                resolver.url(),
                "bare",
                bare.url(),
                "rate",
                rate,
                "warmUp",
                warmUp,
                "rounds",
                rounds,
                "seconds",
                seconds);
        List<double[]> sides =
                Gatling.run(setting, MixedLoad.class, folder, token, load, "-Xms1g", "-XX:+UseParallelGC");
        sides.forEach(side -> Answers.require(side[0] == 0 && side[1] > 0.85 * rate * rounds * seconds));
        double[] ours = sides.get(0);
        double[] theirs = sides.get(1);
        return Figure.ratio(
                "resolver.mixed",
                "Read p99 at half of peak load, with 5% publishes and 5% validations: against the bare route",
                "at most 3×, no error",
                ours[3] / theirs[3],
                Figure.time(ours[3]) + " against " + Figure.time(theirs[3]) + "; medians " + Figure.time(ours[2])
                        + " and " + Figure.time(theirs[2]) + "; " + Figure.digits(rate)
                        + " requests a second, no error");
    }

    private double peak(int seconds) throws IOException, InterruptedException {
        writeNewManifests(seconds * MOST_PUBLISHES_A_SECOND);
        String script =
                setting.root().resolve("benchmarks/src/main/wrk/mixed.lua").toString();
        return Wrk.requestsPerSecond(
                seconds,
                Map.of("UM_TOKEN", token),
                "-s",
                script,
                resolver.url().toString(),
                "--",
                folder.resolve("umids").toString(),
                folder.resolve("new.ndjson").toString());
    }

    private void writeNewManifests(int count) throws IOException {
        Files.write(
                folder.resolve("new.ndjson"),
                corpus.take(count, ManifestCorpus.TYPICAL_BYTES).stream()
                        .map(manifest -> new String(manifest, UTF_8))
                        .toList());
    }
}
