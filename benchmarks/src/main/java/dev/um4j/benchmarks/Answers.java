package dev.um4j.benchmarks;

/** A benchmark that gets a wrong answer stops, so that no figure comes of it. */
public final class Answers {
    private Answers() {}

    public static void require(boolean right) {
        if (!right) {
            throw new IllegalStateException("wrong answer");
        }
    }
}
