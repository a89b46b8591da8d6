package dev.um4j.cli;

import static dev.um4j.cli.Run.piped;
import static dev.um4j.cli.Run.um;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncryptionTest {
    private final String draft = um(
                    "create",
                    "--version",
                    "0.4",
                    "--subject",
                    "did:example:ada",
                    "--shard",
                    "health={\"allergy\":\"nuts\"}",
                    "--grant",
                    "health=care")
            .ok();

    @TempDir
    Path folder;

    @Test
    void aFacetIsSealedSignedAndOpenedByEachReader() {
        String clinic = keygen("x25519", "clinic");
        keygen("p256", "pharmacy");
        keygen("x25519", "stranger");
        keygen("ed25519", "issuer");
        String sealed = piped(
                        draft, "seal", "--facet", "health", "--to", clinic, "--to", folder.resolve("pharmacy"), "-")
                .ok();
        String signed =
                piped(sealed, "sign", "--key", folder.resolve("issuer"), "-").ok();

        assertThat(signed).doesNotContain("allergy");
        assertThat(List.of(
                        evaluate(signed, "clinic").ok(),
                        evaluate(signed, "pharmacy").ok()))
                .allMatch(table -> table.contains("allergy"));
        assertThat(evaluate(signed, "stranger").ok())
                .contains("no-decryption-key")
                .doesNotContain("allergy");
        assertThat(evaluate(signed, "issuer").err()).contains("signs but cannot encrypt");
    }

    @Test
    void aMisspeltFacetWritesNothing() {
        Run run = piped(draft, "seal", "--facet", "helth", "--to", keygen("x25519", "clinic"), "-");

        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no facet has the @id or name \"helth\"");
    }

    private String keygen(String type, String name) {
        return um("keygen", "--type", type, "--out", folder.resolve(name)).ok().strip();
    }

    private Run evaluate(String manifest, String key) {
        return piped(manifest, "evaluate", "--purpose", "care", "--data", "--decrypt-key", folder.resolve(key), "-");
    }
}
