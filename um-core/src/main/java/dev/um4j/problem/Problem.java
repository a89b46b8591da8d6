package dev.um4j.problem;

/**
 * One error or warning. Match on the code: the wording of the message and the hint may change.
 *
 * @param pointer the RFC 6901 pointer of the value at fault, or of the place where a missing one belongs
 * @param line counted from 1
 * @param column counted from 1, in code points
 */
public record Problem(ProblemCode code, String pointer, int line, int column, String message, String hint) {

    @Override
    public String toString() {
        return line + ":" + column + ": " + message + " [" + code.id() + "]";
    }
}
