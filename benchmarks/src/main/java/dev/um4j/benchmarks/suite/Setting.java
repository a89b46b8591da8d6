package dev.um4j.benchmarks.suite;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/**
 * Where and how an experiment runs.
 *
 * @param root the checkout
 * @param gate whether this is the short form
 */
record Setting(Path root, Path jdk, boolean gate) {

    Path java() {
        return jdk.resolve("bin/java");
    }

    /** Returns a name such as {@code JDK 17.0.15}. */
    String jdkName() throws IOException {
        Properties release = new Properties();
        release.load(new StringReader(Files.readString(jdk.resolve("release"))));
        return "JDK " + release.getProperty("JAVA_VERSION", "unknown").replace("\"", "");
    }

    /** Prepares the launcher to run on this setting's JDK. */
    ProcessBuilder um(String... arguments) {
        ProcessBuilder um = new ProcessBuilder(root.resolve("um").toString());
        um.command().addAll(List.of(arguments));
        um.environment().put("JAVA_HOME", jdk.toString());
        return um;
    }

    /** Returns a folder for an experiment's files, which Maven's clean removes. */
    Path scratch(String name) throws IOException {
        return Files.createDirectories(root.resolve("benchmarks/target/scratch").resolve(name));
    }
}
