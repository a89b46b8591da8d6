package dev.um4j.benchmarks;

import dev.um4j.crypto.BatchVerifier;
import dev.um4j.crypto.VerifyingKey;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.infra.ThreadParams;

/** The time to get a verdict for each of {@code size} signatures, hashing included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class BatchSignatureBenchmark {
    @Param("1024")
    public int size;

    @Param
    public Signers signers;

    @Param({"0", "1", "100"})
    public int badPercent;

    private final BatchVerifier verifier = BatchVerifier.create();
    private SignaturePool pool;

    @Setup
    public void sign(ThreadParams thread) throws GeneralSecurityException {
        pool = new SignaturePool(signers, badPercent, thread.getThreadIndex());
    }

    /** With the module present, the library chooses its back end as it would for a user. */
    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
    public void umVector() {
        verifyBatch();
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = "-Dum.ed25519.backend=scalar")
    public void umScalar() {
        verifyBatch();
    }

    @Benchmark
    public void bouncyCastle() {
        for (SignedMessage signed : pool.take(size)) {
            signed.check(signed.verifyWithBouncyCastle());
        }
    }

    @Benchmark
    public void corretto() throws GeneralSecurityException {
        for (SignedMessage signed : pool.take(size)) {
            signed.check(signed.verifyWithCorretto(pool.corretto));
        }
    }

    private void verifyBatch() {
        List<SignedMessage> batch = pool.take(size);
        for (SignedMessage signed : batch) {
            verifier.add(VerifyingKey.fromRaw(signed.rawKey), signed.message, signed.signature);
        }
        boolean[] verdicts = verifier.verify();
        for (int i = 0; i < size; i++) {
            batch.get(i).check(verdicts[i]);
        }
    }
}
