package dev.um4j.cli.internal.io;

import dev.um4j.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one batch came to, gathered on a worker thread and printed later, in its turn. */
public final class Results {
    final StringBuilder output = new StringBuilder();
    final List<String> notes = new ArrayList<>();
    final Set<String> hints = new LinkedHashSet<>();
    int accepted;
    int rejected;
    long inputBytes;

    public void count(boolean wasAccepted) {
        if (wasAccepted) {
            accepted++;
        } else {
            rejected++;
        }
    }

    /** Adds text for standard output. */
    public void print(String text) {
        output.append(text);
    }

    public void println(String line) {
        output.append(line).append('\n');
    }

    /** Prints problems as part of the result. */
    public void list(Document document, String severity, List<Problem> problems) {
        for (Problem problem : problems) {
            println("  ".concat(document.describe(severity, problem)));
            hint(problem.hint());
        }
    }

    /** Reports problems on standard error, for a command whose output is a document. */
    public void note(Document document, String severity, List<Problem> problems) {
        for (Problem problem : problems) {
            note(document.describe(severity, problem));
            hint(problem.hint());
        }
    }

    public void note(String line) {
        notes.add(line);
    }

    /** Adds a hint, which is shown once, at the end. */
    public void hint(String hint) {
        hints.add(hint);
    }
}
