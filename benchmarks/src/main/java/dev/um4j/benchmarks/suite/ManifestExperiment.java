package dev.um4j.benchmarks.suite;

import static dev.um4j.benchmarks.suite.Figure.speedUp;

import dev.um4j.benchmarks.BulkManifestBenchmark;
import dev.um4j.benchmarks.ParsingBenchmark;
import dev.um4j.benchmarks.suite.Jmh.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Manifests of 2 KB, against the usual Java libraries. Times are for one manifest. */
final class ManifestExperiment implements Experiment {
    @Override
    public String name() {
        return "manifests";
    }

    @Override
    public List<Figure> measure(Setting setting) throws RunnerException {
        List<Figure> figures = new ArrayList<>(bulk(Jmh.of(setting, BulkManifestBenchmark.class)));
        figures.addAll(parsing(Jmh.of(setting, ParsingBenchmark.class)));
        return figures;
    }

    private static List<Figure> bulk(Jmh jmh) throws RunnerException {
        String work = "Bytes to verdict in bulk: %s against Jackson + erdtman JCS + Bouncy Castle";
        Cost peer = jmh.run("libraries").per(BulkManifestBenchmark.COUNT);
        Cost scalar = jmh.run("umScalar").per(BulkManifestBenchmark.COUNT);
        Cost vector = jmh.run("umVector").per(BulkManifestBenchmark.COUNT);
        List<Figure> figures = new ArrayList<>();
        figures.add(speedUp("bulk.scalar", work.formatted("scalar"), "4×", scalar.micros(), peer.micros()));
        figures.add(speedUp("bulk.vector", work.formatted("vector"), "8×", vector.micros(), peer.micros()));
        if (!jmh.setting().gate()) {
            double shared = jmh.onThreads(2)
                    .run("umVector")
                    .per(2 * BulkManifestBenchmark.COUNT)
                    .micros();
            figures.add(speedUp(
                    "bulk.threads",
                    "Bytes to verdict in bulk: two threads against one",
                    "1.7×",
                    shared,
                    vector.micros()));
        }
        figures.add(Figure.bytes("bulk.bytes", "Bytes to verdict in bulk: allocated", scalar.bytes()));
        return figures;
    }

    private static List<Figure> parsing(Jmh jmh) throws RunnerException {
        Cost structure = jmh.run("umStructure");
        Cost tree = jmh.run("jacksonTree");
        String allocated = String.format(Locale.ROOT, "%,.0f against %,.0f bytes", structure.bytes(), tree.bytes());
        return List.of(
                speedUp(
                        "structure",
                        "Parse and check structure: against Jackson's `readTree` alone",
                        "1.5×",
                        structure.micros(),
                        tree.micros()),
                Figure.ratio(
                        "structure.allocation",
                        "Parse and check structure: allocation against `readTree`",
                        "at most 0.25×",
                        structure.bytes() / tree.bytes(),
                        allocated),
                speedUp(
                        "canonical",
                        "Parse and canonicalise: against erdtman JCS",
                        "4×",
                        jmh.run("umCanonical").micros(),
                        jmh.run("erdtmanCanonical").micros()));
    }
}
