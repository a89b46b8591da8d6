package dev.um4j.benchmarks;

import dev.um4j.evaluation.Evaluation;
import dev.um4j.evaluation.EvaluationContext;
import dev.um4j.evaluation.Evaluator;
import dev.um4j.manifest.ManifestVersion;
import dev.um4j.manifest.Validator;
import dev.um4j.manifest.Verdict;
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
import org.openjdk.jmh.infra.Blackhole;

/**
 * Evaluation against verification alone, of the same 1,024 manifests of version 0.4 and 2 KB, one by one and in bulk.
 * Each has two facets, consents, claims and pointers, which are all released. Evaluation includes the receipt's text.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
public class EvaluationBenchmark {
    public static final int COUNT = 1024;

    private final List<byte[]> manifests =
            new ManifestCorpus(ManifestVersion.V0_4).take(COUNT, ManifestCorpus.TYPICAL_BYTES);
    private final Validator validator =
            Validator.builder().clock(ManifestCorpus.CLOCK).requireSignature().build();
    private final Evaluator evaluator = Evaluator.of(validator);
    private final EvaluationContext context = EvaluationContext.forPurpose(ManifestCorpus.PURPOSE)
            .scope("display")
            .claimTypes("role", "verification.status")
            .pointerTypes("portfolio", "activityPub.actor")
            .build();

    @Setup
    public void checkTheSizeAndARefusal() {
        double size = manifests.stream()
                .mapToInt(manifest -> manifest.length)
                .average()
                .orElseThrow();
        EvaluationContext other = EvaluationContext.forPurpose("advertising").build();
        Answers.require(Math.abs(size / ManifestCorpus.TYPICAL_BYTES - 1) < 0.05);
        Answers.require(evaluator.evaluate(manifests.get(0), other).shards().isEmpty());
    }

    @Benchmark
    public void verifySingly() {
        for (byte[] manifest : manifests) {
            Answers.require(validator.validate(manifest).isAccepted());
        }
    }

    @Benchmark
    public void evaluateSingly(Blackhole sink) {
        for (byte[] manifest : manifests) {
            use(evaluator.evaluate(manifest, context), sink);
        }
    }

    @Benchmark
    public void verifyInBulk() {
        for (Verdict verdict : validator.validateAll(manifests)) {
            Answers.require(verdict.isAccepted());
        }
    }

    @Benchmark
    public void evaluateInBulk(Blackhole sink) {
        for (Evaluation evaluation : evaluator.evaluateAll(manifests, context)) {
            use(evaluation, sink);
        }
    }

    private static void use(Evaluation evaluation, Blackhole sink) {
        Answers.require(evaluation.shards().size() == 2
                && evaluation.claims().size() == 2
                && evaluation.pointers().size() == 2);
        sink.consume(evaluation.receiptText());
    }
}
