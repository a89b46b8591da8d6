package dev.um4j.cli.internal;

import dev.um4j.cli.internal.io.Console;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** A command declares its arguments on {@link #syntax} when it is made, and reads them when it runs. */
public abstract class Command {
    protected final Syntax syntax;

    @SuppressWarnings("this-escape") // picocli only keeps the reference
    protected Command(String name, String summary) {
        syntax = new Syntax(this, name, summary);
    }

    /** Returns picocli's model of the command. */
    public final CommandSpec spec() {
        return syntax.spec();
    }

    public abstract Exit run(Console console) throws IOException;
}
