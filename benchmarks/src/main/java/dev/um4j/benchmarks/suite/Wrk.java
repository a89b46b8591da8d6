package dev.um4j.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs wrk with one thread and 64 connections. Any error or refusal fails the run. */
final class Wrk {
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([0-9.]+)");

    private Wrk() {}

    static double requestsPerSecond(int seconds, Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        ProcessBuilder wrk = new ProcessBuilder("wrk", "-t1", "-c64", "--timeout", "20s", "-d" + seconds + "s")
                .redirectErrorStream(true);
        wrk.command().addAll(List.of(arguments));
        wrk.environment().putAll(environment);
        Process process = wrk.start();
        String report = new String(process.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(report);
        if (process.waitFor() != 0 || !rate.find() || report.contains("Non-2xx") || report.contains("Socket errors")) {
            throw new IOException("wrk reported errors:\n" + report);
        }
        return Double.parseDouble(rate.group(1));
    }
}
