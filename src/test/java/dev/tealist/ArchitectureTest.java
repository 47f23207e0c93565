package dev.tealist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.tealist");

    @Test
    void importsRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("js")
                .definedBy("dev.tealist.js")
                .layer("api")
                .definedBy("dev.tealist")
                .layer("dom")
                .definedBy(
                        "dev.tealist.widget..",
                        "dev.tealist.plugin..",
                        "dev.tealist.input",
                        "dev.tealist.view",
                        "dev.tealist.rows",
                        "dev.tealist.scroll",
                        "dev.tealist.spi",
                        "dev.tealist.page")
                .layer("engine")
                .definedBy("dev.tealist.engine")
                .layer("query")
                .definedBy("dev.tealist.query")
                .layer("tree")
                .definedBy("dev.tealist.tree")
                .layer("data")
                .definedBy("dev.tealist.data")
                .layer("browser")
                .definedBy("dev.tealist.browser")
                .layer("types")
                .definedBy("dev.tealist.types")
                .whereLayer("js")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("api")
                .mayOnlyBeAccessedByLayers("js")
                .whereLayer("dom")
                .mayOnlyBeAccessedByLayers("js", "api")
                .whereLayer("browser")
                .mayOnlyBeAccessedByLayers("js", "api", "dom")
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("js", "api", "dom")
                .whereLayer("query")
                .mayOnlyBeAccessedByLayers("js", "api", "dom", "browser")
                .whereLayer("tree")
                .mayOnlyBeAccessedByLayers("js", "api", "dom")
                .whereLayer("types")
                .mayNotAccessAnyLayer()
                .check(MAIN);
    }

    @Test
    void theEngineAndTheDataKnowNoBrowser() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.tealist.engine", "dev.tealist.data", "dev.tealist.query", "dev.tealist.tree")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.teavm..")
                .check(MAIN);
    }
}
