package dev.um4j.lane;

import static dev.um4j.lane.LaneCopy.INTEGRATIONS;
import static dev.um4j.lane.LaneCopy.edit;
import static dev.um4j.manifest.Samples.CLOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.um4j.evaluation.Evaluation;
import dev.um4j.evaluation.Evaluator;
import dev.um4j.manifest.Validator;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaneTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-12-20T12:00:00Z"), ZoneOffset.UTC);
    private static final Evaluator EVALUATOR =
            Evaluator.of(Validator.builder().clock(CLOCK).build());

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            education-credentials      | academicCredential skillBadges edu.degreeVerification edu.badgeCollection
            healthcare-patient-consent | allergyAlerts emergencyContacts
            metaverse                  | crossWorldProfile avatarDescriptor comfortPreferences metaverse.profile metaverse.avatar metaverse.inventory
            omatrust                   | omaTrustReputation omatrust.reputation.attestation omatrust.lifecycle.revocationLog
            proof-of-personhood        | personhoodSummary personhood.worldId.verification personhood.brightId.verification personhood.idena.verification personhood.gitcoinPassport.score
            smart-glasses              | arPolicyPack arPresenceCard ar.policy.context ar.profile.professional
            smart-home                 | deviceIdentity energyUsage home.firmwareUpdate
            social-profile             | publicProfile canonicalProfilePointer activityPub.actor solidPod.creatorCanonical
            spatial-computing          | spatialAnchors rp1.fabric rp1.anchorSet
            venue-management           | publicCapsule publicProfile solidPod.creatorCanonical
            """)
    void aShippedLaneReturnsOnlyWhatItsFixtureConsentsTo(String name, String open) throws Exception {
        Lane lane = Lane.named(name);
        assertThat(Lane.names()).contains(name);
        assertThat(opened(lane, lane.fixtures().get(0).bytes())).isEqualTo(open);
    }

    @Test
    void theDocumentAloneDecides() throws IOException {
        LaneCopy copy = LaneCopy.in(folder);
        edit(copy.document(), "`deviceIdentity` \\| always", "`deviceIdentity` | `home.shareLocation`");
        edit(copy.document(), " and `home.shareRoutines`", "");
        assertThat(opened(Lane.read(copy.document()), Files.readAllBytes(copy.fixture())))
                .isEqualTo("energyUsage home.firmwareUpdate home.usageHistory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "never", "`home.shareLocation` or always", "`home.shareLocation` and", "`home.typo`"})
    void aGateThatIsNotUnderstoodIsRefusedAndNeverLeftOpen(String gate) throws IOException {
        LaneCopy copy = LaneCopy.in(folder);
        edit(copy.document(), "`home.shareLocation`", gate);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lane.read(copy.document()))
                .withMessageMatching(".*smart-home.md:[0-9]+: .*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smarthome", "TEMPLATE", "../shipped/smart-home", ""})
    void anUnknownNameListsTheLanes(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> Lane.named(name)).withMessageContaining("smart-home, ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bike-share", "cars", "3d-printing"})
    void aNewLaneLacksOnlyItsAuthorsWords(String name) throws IOException {
        List<Path> files = Lane.scaffold(name, folder, CLOCK);
        assertThat(LaneCheck.run(List.of(folder)).findings())
                .extracting(LaneFinding::rule)
                .containsOnly("placeholder");
        for (Path file : files) {
            Files.writeString(file, Files.readString(file).replaceAll("\\{[A-Za-z][^{}]*}", "words"));
        }
        assertThat(LaneCheck.run(List.of(folder)).findings()).isEmpty();
    }

    @Test
    void aNewLaneOverwritesNothing() throws IOException {
        Files.delete(LaneCopy.in(folder).document());
        assertThrows(FileAlreadyExistsException.class, () -> Lane.scaffold("smart-home", folder, CLOCK));
        assertThat(folder.resolve("smart-home.md")).doesNotExist();
        assertThatIllegalArgumentException().isThrownBy(() -> Lane.scaffold("../up", folder, CLOCK));
    }

    @Property(tries = 200, seed = "4")
    void aScrambledLaneGetsFindingsAndNoException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> marks =
                List.of("|", "`", "```", "\n", "\n\n", "## ", "<!--", "-->", "{", "- ", "\\", "](", "|-|\n");
        StringBuilder text = new StringBuilder(Files.readString(INTEGRATIONS.resolve("omatrust.md")));
        for (int i = 0; i < 12; i++) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(30), marks.get(random.nextInt(marks.size())));
        }
        Path file = Files.writeString(Files.createTempFile("lane", ".md"), text);
        try {
            int lines = (int) text.toString().lines().count();
            assertThat(LaneCheck.run(List.of(file)).findings())
                    .isNotEmpty()
                    .allSatisfy(finding -> assertThat(finding.line()).isBetween(1, lines));
        } finally {
            Files.delete(file);
        }
    }

    private static String opened(Lane lane, byte[] manifest) {
        Evaluation evaluation = EVALUATOR.evaluate(manifest, lane.context());
        return Stream.of(evaluation.shards(), evaluation.pointers(), evaluation.claims())
                .flatMap(List::stream)
                .map(entry -> entry.name().orElseThrow())
                .collect(Collectors.joining(" "));
    }
}
