package dev.um4j.manifest;

import static dev.um4j.manifest.Samples.brief;
import static dev.um4j.manifest.Samples.json;
import static dev.um4j.manifest.Samples.signed;
import static dev.um4j.manifest.Samples.unsigned;
import static dev.um4j.manifest.Samples.validate;
import static dev.um4j.manifest.Samples.validator;
import static dev.um4j.manifest.Samples.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.um4j.json.JsonValue;
import dev.um4j.problem.RejectedException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    @ParameterizedTest
    @ValueSource(strings = {"@context", "@id", "@type", "manifestVersion", "subject", "issuedAt", "expiresAt"})
    void sevenMembersAreRequired(String name) {
        assertThat(brief(validate(with(unsigned(), name, null)).errors())).containsExactly("missing-member /" + name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @id             | ''                                | empty-value /@id
            subject         | null                              | wrong-type /subject
            @context        | 7                                 | wrong-type /@context
            @type           | []                                | missing-type /@type
            @type           | ['um:Manifest',1]                 | wrong-type /@type/1
            manifestVersion | 0.1                               | wrong-type /manifestVersion
            manifestVersion | '9.9'                             | unsupported-version /manifestVersion
            issuedAt        | '2026-03-01T12:00:00'             | invalid-timestamp /issuedAt
            shards          | {'a':'b'}                         | wrong-type /shards
            shards          | [{'name':'a'}]                    | missing-member /shards/0/@type
            facets          | [{'@type':'um:Other'}]            | missing-type /facets/0/@type
            shards          | [{'@type':'um:Facet','entity':1}] | wrong-type /shards/0/entity
            claims          | [{},'role']                       | wrong-type /claims/1
            consents        | {}                                | wrong-type /consents
            signature       | 'x'                               | wrong-type /signature
            """)
    void oneFaultGivesOneError(String member, String value, String expected) {
        assertThat(brief(validate(with(unsigned(), member, json(value))).errors()))
                .containsExactly(expected);
    }

    @Test
    void everyErrorIsReportedAtItsPlace() {
        Verdict verdict = validator().build().validate("""
                {
                  "@context": "x", "id": "urn:x", "@type": "um:Manifest", "manifestVersion": "0.2",
                  "subject": "é", "issuedAt": "yesterday",
                  "expiresAt": "2020-01-01T00:00:00Z",
                  "shards": [3]
                }""");

        assertThat(verdict.errors())
                .extracting(error ->
                        error.line() + ":" + error.column() + " " + error.code().id())
                .containsExactly(
                        "1:1 missing-member",
                        "1:1 missing-signature",
                        "3:31 invalid-timestamp",
                        "4:16 expired",
                        "5:14 wrong-type");
        assertThat(verdict.errors().get(0).hint()).isEqualTo("Rename \"id\" to \"@id\".");
        assertThat(assertThrows(RejectedException.class, verdict::manifest).problems())
                .isEqualTo(verdict.errors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "7", "null"})
    void aManifestIsAnObject(String document) {
        assertThat(brief(validator().build().validate(document).errors())).containsExactly("wrong-type ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @type           | 'UniversalManifest'     | /@type
            @type           | ['lan:Manifest']        | /@type
            manifestVersion | '0.1.0'                 | /manifestVersion
            shards          | {'profile':{'a':1}}     | /shards
            shards          | [{'@type':'lan:Shard'}] | /shards/0/@type
            pointers        | {'home':'https://a.example'} | /pointers
            """)
    void earlySpellingsWarnUnlessStrictAndMigrateAway(String member, String value, String pointer)
            throws RejectedException {
        JsonValue early = with(unsigned(), member, json(value));
        Validator strict = validator().strict().build();

        assertThat(validate(early).isAccepted()).isTrue();
        assertThat(brief(validate(early).warnings())).containsExactly("early-spelling " + pointer);
        assertThat(brief(strict.validate(early.bytes()).errors())).containsExactly("early-spelling " + pointer);
        assertThat(strict.validate(Migration.of(early, ManifestVersion.V0_1)
                                .result()
                                .bytes())
                        .errors())
                .isEmpty();
    }

    @Test
    void earlySpellingsEndWithTheFirstVersion() {
        byte[] early = with(with(signed(), "@type", "UniversalManifest"), "pointers", Map.of())
                .bytes();

        assertThat(brief(validator().build().checkStructure(early)))
                .containsExactly("missing-type /@type", "wrong-type /pointers");
    }

    @Test
    void strictTakesTheSpecificationsLimits() {
        byte[] wide = with(unsigned(), "x", Collections.nCopies(1001, 0)).bytes();

        assertThat(validator().build().validate(wide).isAccepted()).isTrue();
        assertThat(brief(validator().strict().build().validate(wide).errors())).containsExactly("array-too-long /x");
    }

    @Test
    void aFloodOfOneMistakeHidesNoOther() {
        Verdict verdict =
                validate(with(with(unsigned(), "claims", Collections.nCopies(9000, 0)), "shards", List.of(Map.of())));

        assertThat(verdict.errors()).hasSize(101);
        assertThat(verdict.errors().get(99).message()).contains("not listed");
        assertThat(verdict.errors().get(100).pointer()).isEqualTo("/shards/0/@type");
    }

    @Test
    void messagesCarryNoControlCharacters() {
        Verdict verdict = validate(with(unsigned(), "manifestVersion", "\u001b[2J\n" + "x".repeat(500)));

        assertThat(verdict.errors().get(0).message()).hasSizeLessThan(200).doesNotContainPattern("\\p{Cntrl}");
    }
}
