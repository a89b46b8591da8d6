package dev.um4j.lane;

import java.nio.file.Path;

/**
 * One place where a lane or its fixture breaks a rule. Match on the rule: the wording of the message may change.
 *
 * @param line counted from 1
 * @param rule such as {@code consent-default}
 * @param isError false for a warning, which does not fail the check
 */
public record LaneFinding(Path file, int line, String rule, boolean isError, String message) {

    @Override
    public String toString() {
        return file + ":" + line + ": " + (isError ? "error: " : "warning: ") + message + " [" + rule + "]";
    }
}
