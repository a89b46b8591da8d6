package dev.um4j.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.um4j.benchmarks.Answers;
import dev.um4j.benchmarks.EmptyProgram;
import dev.um4j.benchmarks.ManifestCorpus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Whole processes, launcher and start-up included. The two sides take turns, and the median run counts. */
final class CommandLineExperiment implements Experiment {
    private static final int MANIFESTS = 120_000;

    @Override
    public String name() {
        return "command-line";
    }

    @Override
    public List<Figure> measure(Setting setting) throws IOException, InterruptedException {
        return setting.gate() ? List.of(startUp(setting)) : List.of(startUp(setting), bulk(setting));
    }

    private static Figure startUp(Setting setting) throws IOException, InterruptedException {
        Path example = setting.root().resolve("um-cli/examples/artist.jsonld");
        ProcessBuilder um = setting.um("validate", "--quiet", example.toString());
        String classes = setting.root().resolve("benchmarks/target/classes").toString();
        ProcessBuilder bare =
                new ProcessBuilder(setting.java().toString(), "-cp", classes, EmptyProgram.class.getName());
        double[] micros = race(21, um, summary(1), bare, "");
        String measurements = Figure.time(micros[0]) + " against " + Figure.time(micros[1]);
        return Figure.ratio(
                "start-up",
                "`um validate` on one signed file: time against a bare JVM's start",
                "at most 4×",
                micros[0] / micros[1],
                measurements);
    }

    private static Figure bulk(Setting setting) throws IOException, InterruptedException {
        Path file = setting.scratch("command-line").resolve("manifests.ndjson");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            ManifestCorpus corpus = new ManifestCorpus();
            for (int i = 0; i < MANIFESTS; i++) {
                out.write(corpus.next(ManifestCorpus.TYPICAL_BYTES));
                out.write('\n');
            }
        }
        String now = ManifestCorpus.CLOCK.instant().toString();
        ProcessBuilder um = setting.um("verify", "--threads", "1", "--quiet", "--at", now, file.toString());
        String script =
                setting.root().resolve("benchmarks/src/main/node/verify.mjs").toString();
        double[] micros = race(
                3,
                um,
                summary(MANIFESTS),
                new ProcessBuilder("node", script, file.toString(), now),
                summary(MANIFESTS));
        Files.delete(file);
        return Figure.speedUp(
                "cli.bulk",
                "`um verify --threads 1` on 120,000 manifests: against a Node script",
                "5×",
                micros[0],
                micros[1]);
    }

    private static String summary(int accepted) {
        return accepted + " accepted, 0 rejected";
    }

    /** Returns the median microseconds of each side. The launcher's first run, which may build, is not timed. */
    private static double[] race(
            int rounds, ProcessBuilder ours, String ourAnswer, ProcessBuilder peer, String peerAnswer)
            throws IOException, InterruptedException {
        time(ours, ourAnswer);
        double[][] micros = new double[2][rounds];
        for (int round = 0; round < rounds; round++) {
            micros[0][round] = time(ours, ourAnswer);
            micros[1][round] = time(peer, peerAnswer);
        }
        Arrays.sort(micros[0]);
        Arrays.sort(micros[1]);
        return new double[] {micros[0][rounds / 2], micros[1][rounds / 2]};
    }

    private static double time(ProcessBuilder command, String answer) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        Answers.require(process.waitFor() == 0 && output.strip().equals(answer));
        return (System.nanoTime() - start) / 1e3;
    }
}
