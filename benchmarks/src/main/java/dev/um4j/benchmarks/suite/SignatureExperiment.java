package dev.um4j.benchmarks.suite;

import static dev.um4j.benchmarks.suite.Figure.speedUp;

import dev.um4j.benchmarks.BatchSignatureBenchmark;
import dev.um4j.benchmarks.Signers;
import dev.um4j.benchmarks.SingleSignatureBenchmark;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Ed25519 over 64 bytes, against Bouncy Castle and the native Corretto provider. Times are for one signature. */
final class SignatureExperiment implements Experiment {
    private static final int BATCH = 1024;

    @Override
    public String name() {
        return "signatures";
    }

    @Override
    public List<Figure> measure(Setting setting) throws RunnerException {
        List<Figure> figures = new ArrayList<>();
        Jmh batches = Jmh.of(setting, BatchSignatureBenchmark.class)
                .with("size", BATCH)
                .with("badPercent", 0);
        figures.addAll(batch(
                batches.with("signers", Signers.SIXTEEN),
                "batch.sixteen",
                "1,024 signatures, 16 signers",
                "5×",
                "12×",
                "5×"));
        figures.addAll(batch(
                batches.with("signers", Signers.DISTINCT),
                "batch.distinct",
                "1,024 signatures, distinct signers",
                "2.5×",
                "5×",
                "2×"));
        figures.addAll(allBad(batches.with("signers", Signers.DISTINCT).with("badPercent", 100)));
        Jmh singles = Jmh.of(setting, SingleSignatureBenchmark.class);
        figures.addAll(single(
                singles.with("signers", Signers.SIXTEEN), "single.known", "One signature, known signer", "3×", "1×"));
        figures.addAll(
                single(singles.with("signers", Signers.DISTINCT), "single.new", "One signature, new signer", "1×", ""));
        return figures;
    }

    private static List<Figure> batch(
            Jmh jmh, String id, String work, String scalarTarget, String vectorTarget, String nativeTarget)
            throws RunnerException {
        double bouncyCastle = perSignature(jmh, "bouncyCastle");
        double vector = perSignature(jmh, "umVector");
        List<Figure> figures = new ArrayList<>();
        figures.add(speedUp(
                id + ".scalar",
                work + ": scalar against Bouncy Castle",
                scalarTarget,
                perSignature(jmh, "umScalar"),
                bouncyCastle));
        figures.add(
                speedUp(id + ".vector", work + ": vector against Bouncy Castle", vectorTarget, vector, bouncyCastle));
        if (!jmh.setting().gate()) {
            figures.add(speedUp(
                    id + ".native",
                    work + ": vector against Corretto",
                    nativeTarget,
                    vector,
                    perSignature(jmh, "corretto")));
        }
        return figures;
    }

    private static List<Figure> allBad(Jmh jmh) throws RunnerException {
        String work = "1,024 bad signatures, distinct signers: scalar against Bouncy Castle";
        return List.of(speedUp(
                "batch.bad.scalar", work, "0.6×", perSignature(jmh, "umScalar"), perSignature(jmh, "bouncyCastle")));
    }

    private static List<Figure> single(Jmh jmh, String id, String work, String target, String nativeTarget)
            throws RunnerException {
        double ours = jmh.run("um").micros();
        List<Figure> figures = new ArrayList<>();
        figures.add(speedUp(
                id,
                work + ": against Bouncy Castle",
                target,
                ours,
                jmh.run("bouncyCastle").micros()));
        if (!jmh.setting().gate()) {
            figures.add(speedUp(
                    id + ".native",
                    work + ": against Corretto",
                    nativeTarget,
                    ours,
                    jmh.run("corretto").micros()));
        }
        return figures;
    }

    private static double perSignature(Jmh jmh, String method) throws RunnerException {
        return jmh.run(method).per(BATCH).micros();
    }
}
