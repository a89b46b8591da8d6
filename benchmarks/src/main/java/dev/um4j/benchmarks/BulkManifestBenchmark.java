package dev.um4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.um4j.manifest.Validator;
import dev.um4j.manifest.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time from the bytes of 1,024 signed manifests of 2 KB to their verdicts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class BulkManifestBenchmark {
    public static final int COUNT = 1024;

    private final List<byte[]> manifests = new ManifestCorpus().take(COUNT, ManifestCorpus.TYPICAL_BYTES);
    private final Validator validator =
            Validator.builder().clock(ManifestCorpus.CLOCK).requireSignature().build();
    private final LibraryVerifier peer = new LibraryVerifier();

    /** Every timed verdict must be to accept, so first see that each side can also refuse. */
    @Setup
    public void refuseATamperedManifest() throws IOException {
        byte[] tampered =
                new String(manifests.get(0), UTF_8).replace("PG-13", "NC-17").getBytes(UTF_8);
        Answers.require(
                !validator.validate(tampered).isAccepted() && !peer.verify(tampered, ManifestCorpus.CLOCK.instant()));
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
    public void umVector() {
        validateAll();
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = "-Dum.ed25519.backend=scalar")
    public void umScalar() {
        validateAll();
    }

    @Benchmark
    public void libraries() throws IOException {
        for (byte[] manifest : manifests) {
            Answers.require(peer.verify(manifest, ManifestCorpus.CLOCK.instant()));
        }
    }

    private void validateAll() {
        for (Verdict verdict : validator.validateAll(manifests)) {
            Answers.require(verdict.isAccepted());
        }
    }
}
