package dev.um4j.resolver.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.document.JsonDocument;
import dev.um4j.manifest.ManifestVersion;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ContextTest {
    @ParameterizedTest
    @EnumSource(names = {"V0_1", "V0_2"})
    void makesTheSubjectALink(ManifestVersion version) throws IOException {
        assertThat(expand(Corpus.parts(version).get(0), ours(version)))
                .contains("/v" + version + "#subject\":[{\"@id\":\"did:example:a\"}]");
    }

    @ParameterizedTest
    @EnumSource(names = {"V0_1", "V0_2"})
    @EnabledIfEnvironmentVariable(named = "UM_PUBLIC_SUITES", matches = ".+")
    void expandsAsTheOfficialContextDoes(ManifestVersion version) throws IOException {
        JsonNode ours = ours(version);
        JsonNode official =
                Corpus.JSON.readTree(Corpus.official(version, "schema.jsonld")).get("@context");
        Set<String> terms = new TreeSet<>(official.propertyNames());
        terms.addAll(ours.propertyNames());
        List<ObjectNode> documents = Corpus.allFixtures();
        terms.stream().filter(term -> !term.startsWith("@")).forEach(term -> documents.addAll(uses(term)));

        int expanded = 0;
        for (ObjectNode document : documents) {
            String expected = expand(document, official);
            assertThat(expand(document, ours)).as("%s", document).isEqualTo(expected);
            expanded += expected.startsWith("[{") ? 1 : 0;
        }
        assertThat(expanded).isGreaterThan(documents.size() * 3 / 4);
    }

    /** Uses a term as a name with each kind of value, as a type and as a prefix. */
    private static List<ObjectNode> uses(String term) {
        return """
                {"TERM": "urn:example:a"}
                {"TERM": [1, "a"]}
                {"TERM": {"urn:example:b": true}}
                {"@type": "TERM"}
                {"TERM:suffix": 1}
                """.lines()
                .map(line -> (ObjectNode) Corpus.JSON.readTree(line.replace("TERM", term)))
                .toList();
    }

    /** Returns the expansion with this context in place of the document's own, or the code of the refusal. */
    private static String expand(ObjectNode document, JsonNode context) {
        String text = document.deepCopy().set("@context", context).toString();
        try {
            return JsonLd.expand(JsonDocument.of(new StringReader(text)))
                    .loader((address, options) -> {
                        throw new JsonLdError(JsonLdErrorCode.LOADING_DOCUMENT_FAILED, "tests fetch nothing");
                    })
                    .get()
                    .toString();
        } catch (JsonLdError refusal) {
            return refusal.getCode().name();
        }
    }

    private static JsonNode ours(ManifestVersion version) {
        return Corpus.JSON.readTree(SpecFiles.context(version).orElseThrow()).get("@context");
    }
}
