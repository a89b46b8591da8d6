package dev.um4j.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.um4j.json.Json;
import dev.um4j.json.Limits;
import dev.um4j.manifest.Validator;
import dev.um4j.problem.RejectedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.erdtman.jcs.JsonCanonicalizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to read one manifest. Each call takes the next of a corpus, so that no branch is learned by heart. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ParsingBenchmark {
    private static final int CORPUS_BYTES = 2 << 20;
    private static final Limits LIMITS = Limits.DEFAULT.withMaxBytes(CORPUS_BYTES);

    @Param("2048")
    public int bytes;

    private final Validator validator =
            Validator.builder().clock(ManifestCorpus.CLOCK).limits(LIMITS).build();
    private final ObjectMapper jackson = new ObjectMapper();
    private final List<byte[]> canonicalForms = new ArrayList<>();
    private List<byte[]> manifests;
    private int current;

    @Setup
    public void issue() throws IOException {
        manifests = new ManifestCorpus().take(CORPUS_BYTES / bytes, bytes);
        for (byte[] manifest : manifests) {
            canonicalForms.add(new JsonCanonicalizer(manifest).getEncodedUTF8());
        }
    }

    @Benchmark
    public void umStructure() {
        Answers.require(validator.checkStructure(next()).isEmpty());
    }

    @Benchmark
    public JsonNode jacksonTree() throws IOException {
        JsonNode tree = jackson.readTree(next());
        Answers.require(tree.has("signature"));
        return tree;
    }

    @Benchmark
    public void umCanonical() throws RejectedException {
        check(Json.parse(next(), LIMITS).canonical());
    }

    @Benchmark
    public void erdtmanCanonical() throws IOException {
        check(new JsonCanonicalizer(next()).getEncodedUTF8());
    }

    /** All the way to a verdict, one manifest at a time. */
    @Benchmark
    public void umVerdict() {
        Answers.require(validator.validate(next()).isAccepted());
    }

    private byte[] next() {
        current = current + 1 == manifests.size() ? 0 : current + 1;
        return manifests.get(current);
    }

    private void check(byte[] canonical) {
        Answers.require(Arrays.equals(canonical, canonicalForms.get(current)));
    }
}
