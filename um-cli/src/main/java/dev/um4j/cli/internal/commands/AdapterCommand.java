package dev.um4j.cli.internal.commands;

import dev.um4j.cli.internal.Command;
import dev.um4j.cli.internal.Exit;
import dev.um4j.cli.internal.io.Console;
import dev.um4j.conformance.Adapter;
import java.io.IOException;

final class AdapterCommand extends Command {
    AdapterCommand() {
        super("adapter", "Answer the official runner for the one fixture on standard input.");
        syntax.explain(
                "The exit status is 0 for either answer. Time is checked only if the fixture has \"__validate\": \"fresh\".");
        syntax.examples("um conformance adapter < fixture.jsonld");
    }

    @Override
    public Exit run(Console console) throws IOException {
        console.println(new Adapter(console.clock()).answer(console.in()).toJson());
        return Exit.OK;
    }
}
