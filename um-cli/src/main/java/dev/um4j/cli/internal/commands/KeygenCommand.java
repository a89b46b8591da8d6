package dev.um4j.cli.internal.commands;

import dev.um4j.cli.internal.Command;
import dev.um4j.cli.internal.Exit;
import dev.um4j.cli.internal.Value;
import dev.um4j.cli.internal.io.Console;
import dev.um4j.crypto.SigningKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

final class KeygenCommand extends Command {
    private final Supplier<Path> out = syntax.required("--out", Value.path("FILE"), "Where to write the private key.");

    KeygenCommand() {
        super("keygen", "Make an Ed25519 key, and print its did:key.");
        syntax.explain("The file is PKCS#8 PEM that only you can read. An existing file is never overwritten.");
        syntax.examples("um keygen --out issuer.pem");
    }

    @Override
    public Exit run(Console console) throws IOException {
        SigningKey key = SigningKey.generate();
        key.writeNew(out.get());
        console.println(key.verifyingKey().didKey());
        return Exit.OK;
    }
}
