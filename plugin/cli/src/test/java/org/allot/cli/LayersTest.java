package org.allot.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import org.allot.Allot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each layer knows only those below it. */
class LayersTest {
    private static final String[] CORE = {"org.allot", "org.allot.support", "org.allot.internal.."};
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.allot");

    @Test
    void theMathematicsKnowsNeitherGeoToolsNorFiles() {
        classes()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(CORE)
                        .or(resideInAnyPackage(
                                "",
                                "java.lang..",
                                "java.util..",
                                "java.math",
                                "org.jspecify..",
                                "org.locationtech.jts..",
                                "edu.emory.mathcs.csparsej..")))
                .check(CODE);
    }

    @Test
    void theOptimiserKnowsNoGeometry() {
        classes()
                .that()
                .resideInAPackage("org.allot.internal.solver")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        "java..",
                        "org.jspecify..",
                        "org.allot.internal.solver",
                        "org.allot.internal.work",
                        "edu.emory.mathcs.csparsej..")
                .check(CODE);
    }

    @Test
    void thePackagesOfTheCoreHaveNoCycle() {
        slices().matching("org.allot.internal.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theProcessesKnowNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("org.allot.process..")
                .should()
                .dependOnClassesThat(resideInAPackage("java.nio.file..").or(type(File.class)))
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.allot.formats, org.allot.process.option org.allot.process.data org.allot.process.text",
        "org.allot.report,  org.allot.process.option org.allot.process.data org.allot.process.text",
        "org.allot.cli,     org.allot.process.option org.allot.process.data org.allot.process.text org.allot.process.job org.allot.formats org.allot.report",
        "org.allot.process, org.allot.support"
    })
    void aModuleUsesOnlyWhatOthersOfferIt(String module, String offered) {
        classes()
                .that()
                .resideInAPackage(module + "..")
                .should()
                .onlyDependOnClassesThat(not(resideInAPackage("org.allot.."))
                        .or(resideInAnyPackage(module + "..", "org.allot"))
                        .or(resideInAnyPackage(offered.split(" "))))
                .check(CODE);
    }

    @Test
    void onlyTheProcessesSolveAndOnlyTheCommandLineParsesArguments() {
        noClasses()
                .that()
                .resideInAnyPackage("org.allot.cli..", "org.allot.formats..", "org.allot.report..")
                .should()
                .dependOnClassesThat(type(Allot.class))
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.allot.cli")
                .should()
                .dependOnClassesThat(resideInAPackage("picocli.."))
                .check(CODE);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CODE.stream()
                        .filter(type -> type.isTopLevelClass())
                        .map(type -> type.getSimpleName())
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }
}
