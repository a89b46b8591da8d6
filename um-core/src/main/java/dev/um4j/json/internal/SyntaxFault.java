package dev.um4j.json.internal;

import dev.um4j.problem.Problem;
import dev.um4j.problem.ProblemCode;

/** Why parsing stopped. It gathers its JSON pointer as it leaves each enclosing object and array. */
final class SyntaxFault extends Exception {
    private final ProblemCode code;
    private final int offset;
    private final String reason;
    private final String hint;
    private String pointer = "";

    SyntaxFault(ProblemCode code, int offset, String reason) {
        this(code, offset, reason, code.hint());
    }

    SyntaxFault(ProblemCode code, int offset, String reason, String hint) {
        super(reason, null, false, false);
        this.code = code;
        this.offset = offset;
        this.reason = reason;
        this.hint = hint;
    }

    SyntaxFault inside(String nameOrPosition) {
        pointer = Pointers.step(nameOrPosition) + pointer;
        return this;
    }

    Problem toProblem(byte[] document) {
        TextCursor cursor = new TextCursor(document).advanceTo(offset);
        return new Problem(code, pointer, cursor.line(), cursor.column(), reason, hint);
    }
}
