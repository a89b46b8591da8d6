package dev.um4j.benchmarks;

/** The peer for start-up: a JVM with nothing to do. */
public final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] args) {}
}
