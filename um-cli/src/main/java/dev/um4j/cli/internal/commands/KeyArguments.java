package dev.um4j.cli.internal.commands;

import dev.um4j.cli.internal.Failure;
import dev.um4j.crypto.KeyFormatException;
import dev.um4j.crypto.SigningKey;
import dev.um4j.crypto.VerifyingKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the keys that options name. */
final class KeyArguments {
    private KeyArguments() {}

    static VerifyingKey verifying(String fileOrDid) throws IOException {
        try {
            return fileOrDid.startsWith("did:")
                    ? VerifyingKey.fromDidKey(fileOrDid)
                    : VerifyingKey.read(file(fileOrDid));
        } catch (KeyFormatException e) {
            throw new Failure(fileOrDid + ": " + e.getMessage());
        }
    }

    static SigningKey signing(Path file) throws IOException {
        try {
            return SigningKey.read(file(file.toString()));
        } catch (KeyFormatException e) {
            throw new Failure(file + ": " + e.getMessage());
        }
    }

    /** A key that was pasted in place of its file's name must not be echoed in "no such file". */
    private static Path file(String name) {
        if (name.contains("PRIVATE KEY") || name.contains("\"d\"")) {
            throw new Failure("--key takes the name of a file, not the key itself");
        }
        Path file = Path.of(name);
        if (Files.isDirectory(file)) {
            throw new Failure(file + ": this is a folder, not a key file");
        }
        return file;
    }
}
