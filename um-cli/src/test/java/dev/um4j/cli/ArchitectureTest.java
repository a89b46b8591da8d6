package dev.um4j.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** Maven holds the arrows between modules; these are the ones that it cannot see. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.um4j");

    @Test
    void cryptoAndJsonKnowNothingOfManifests() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.um4j.crypto..", "dev.um4j.json..", "dev.um4j.problem..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.um4j.manifest..", "dev.um4j.conformance..", "dev.um4j.cli..")
                .check(PRODUCT);
    }

    @Test
    void theCommandAndTheSuiteRunnerUseOnlyThePublicLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.um4j.cli..", "dev.um4j.conformance..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.um4j\\.(?!cli|conformance).*\\.internal\\..*")
                .check(PRODUCT);
    }

    @Test
    void librariesStayWhereTheyBelong() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.um4j.crypto..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.bouncycastle..")
                .check(PRODUCT);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.micronaut..")
                .check(PRODUCT);
    }

    @Test
    void theClockIsAlwaysInjected() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }
}
