package dev.um4j.benchmarks;

/** Who signed the signatures of a benchmark. */
public enum Signers {
    /** Sixteen keys that recur. Every contender may keep them decoded. */
    SIXTEEN,
    /** A new key for each signature. */
    DISTINCT
}
