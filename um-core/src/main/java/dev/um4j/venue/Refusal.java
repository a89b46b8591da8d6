package dev.um4j.venue;

/**
 * One reason not to show something.
 *
 * @param code {@code invalid}, {@code expired}, {@code revoked}, {@code no-content}, {@code consent}, {@code policy},
 *     {@code signature}, {@code trust} or {@code personhood}; later releases may add more
 * @param message for someone who is not a programmer; its wording may change
 */
public record Refusal(String code, String message) {}
