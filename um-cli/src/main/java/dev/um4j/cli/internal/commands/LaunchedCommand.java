package dev.um4j.cli.internal.commands;

import dev.um4j.cli.internal.Command;
import dev.um4j.cli.internal.Exit;
import dev.um4j.cli.internal.Failure;
import dev.um4j.cli.internal.Value;
import dev.um4j.cli.internal.io.Console;
import java.util.List;
import java.util.stream.Stream;

/** A server. The launcher runs it as a program of its own; it is listed here for the help and for completion. */
final class LaunchedCommand extends Command {
    private static final List<String> SHARED_OPTIONS =
            List.of("--host", "--port", "--data", "--db", "--tls-cert", "--tls-key", "--client-header");

    private LaunchedCommand(String name, String summary, List<String> options, List<String> flags) {
        super(name, summary);
        Stream.concat(SHARED_OPTIONS.stream(), options.stream())
                .forEach(option -> syntax.optional(option, Value.path("VALUE"), ""));
        flags.forEach(flag -> syntax.flag(flag, ""));
        syntax.examples("um " + name);
    }

    static Command serve() {
        return new LaunchedCommand(
                "serve",
                "Run a resolver and the Manifest Workbench.",
                List.of("--key", "--max-bytes", "--rate-limit", "--write-limit"),
                List.of("--require-signature"));
    }

    static Command edge() {
        return new LaunchedCommand(
                "edge",
                "Run a venue's displays and their console.",
                List.of("--resolver", "--url", "--recheck", "--allow-host", "--ca-cert", "--rate-limit"),
                List.of("--demo", "--no-mdns", "--online"));
    }

    @Override
    public Exit run(Console console) {
        throw new Failure("this jar holds no server", "Run `./um " + spec().name() + "` in a checkout.");
    }
}
