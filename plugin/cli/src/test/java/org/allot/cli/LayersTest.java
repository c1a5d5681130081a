package org.allot.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import org.allot.Allot;
import org.junit.jupiter.api.Test;

/** Each layer knows only those below it. */
class LayersTest {
    private static final String[] CORE = {"org.allot", "org.allot.internal.."};
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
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
    void theProcessesKnowNeitherTheCommandLineNorFiles() {
        noClasses()
                .that()
                .resideInAPackage("org.allot.process..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.allot.cli..", "picocli..", "java.nio.file..")
                        .or(type(File.class)))
                .check(CODE);
    }

    @Test
    void theCommandLineSolvesOnlyThroughTheProcesses() {
        noClasses()
                .that()
                .resideInAPackage("org.allot.cli..")
                .should()
                .dependOnClassesThat(type(Allot.class).or(resideInAPackage("org.allot.internal..")))
                .check(CODE);
    }
}
