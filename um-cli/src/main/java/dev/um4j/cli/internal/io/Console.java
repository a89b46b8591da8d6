package dev.um4j.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Clock;

/** A command's surroundings. Results go to standard output; notes, hints and progress to standard error. */
public final class Console {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Clock clock;
    private final boolean errIsTerminal;
    private boolean statusShown;

    public Console(InputStream in, OutputStream out, OutputStream err, Clock clock, boolean errIsTerminal) {
        this.in = in;
        this.out = new BufferedOutputStream(out);
        this.err = new PrintStream(err, true, UTF_8);
        this.clock = clock;
        this.errIsTerminal = errIsTerminal;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    public static Console system() {
        // System.out would swallow a full disk or a closed pipe.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        return new Console(System.in, out, System.err, Clock.systemUTC(), Boolean.getBoolean("um.terminal"));
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output, for a result that is a stream. */
    public OutputStream out() {
        return out;
    }

    public Clock clock() {
        return clock;
    }

    public void print(String text) throws IOException {
        print(text.getBytes(UTF_8));
    }

    public void println(String line) throws IOException {
        print(line.concat("\n"));
    }

    public void print(byte[] bytes) throws IOException {
        if (bytes.length > 0) {
            clearStatus();
            out.write(bytes);
        }
    }

    public void flush() throws IOException {
        clearStatus();
        out.flush();
    }

    /** Unlike {@link #flush}, leaves the progress bar standing. */
    void flushResults() throws IOException {
        out.flush();
    }

    /** Writes a line to standard error, after the results so far. */
    public void note(String line) {
        clearStatus();
        try {
            out.flush();
        } catch (IOException e) {
            // The note may be about this very failure, and the last flush reports it otherwise.
        }
        err.println(Printable.of(line));
    }

    public void hint(String hint) {
        note("hint: ".concat(hint));
    }

    public void fail(String reason) {
        note("um: ".concat(reason));
    }

    boolean showsStatus() {
        return errIsTerminal;
    }

    /** Shows a line that the next output replaces. */
    void status(String line) throws IOException {
        out.flush();
        err.print(ERASE_LINE + line);
        statusShown = true;
    }

    private void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            statusShown = false;
        }
    }
}
