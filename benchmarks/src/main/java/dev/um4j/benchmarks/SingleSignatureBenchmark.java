package dev.um4j.benchmarks;

import dev.um4j.crypto.VerifyingKey;
import java.security.GeneralSecurityException;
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

/** The time to verify one signature, from a known signer or a new one. Single checks do not use the vector back end. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class SingleSignatureBenchmark {
    @Param
    public Signers signers;

    private SignaturePool pool;

    @Setup
    public void sign(ThreadParams thread) throws GeneralSecurityException {
        pool = new SignaturePool(signers, 0, thread.getThreadIndex());
    }

    @Benchmark
    public void um() {
        SignedMessage signed = pool.take(1).get(0);
        signed.check(VerifyingKey.fromRaw(signed.rawKey).verify(signed.message, signed.signature));
    }

    @Benchmark
    public void bouncyCastle() {
        SignedMessage signed = pool.take(1).get(0);
        signed.check(signed.verifyWithBouncyCastle());
    }

    @Benchmark
    public void corretto() throws GeneralSecurityException {
        SignedMessage signed = pool.take(1).get(0);
        signed.check(signed.verifyWithCorretto(pool.corretto));
    }
}
