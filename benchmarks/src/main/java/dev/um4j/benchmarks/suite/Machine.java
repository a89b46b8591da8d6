package dev.um4j.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the figures depend on. It is read from Linux; elsewhere less is known. */
record Machine(String processor, int cores, boolean hasAvx512) {

    static Machine detect() throws IOException {
        Path file = Path.of("/proc/cpuinfo");
        String info = Files.exists(file) ? Files.readString(file) : "";
        Matcher model = Pattern.compile("model name\\s*:\\s*(.+)").matcher(info);
        String processor = model.find() ? model.group(1) : System.getProperty("os.arch");
        return new Machine(processor, Runtime.getRuntime().availableProcessors(), info.contains("avx512dq"));
    }

    @Override
    public String toString() {
        return cores + " cores of " + processor + (hasAvx512 ? " with AVX-512" : "");
    }
}
