package org.isopar.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A view is a class called …View, …Painter or Fx…, or one nested in such a class. */
    private static final String VIEW = ".*\\.(\\w+View|\\w+Painter|Fx\\w+)(\\$.*)?";

    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.isopar.app");

    @Test
    void onlyViewsKnowTheScene() {
        noClasses()
                .that()
                .haveNameNotMatching(VIEW)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx.scene..", "javafx.stage..", "javafx.application..", "org.controlsfx..", "org.fxyz3d..")
                .check(APP);
    }

    @Test
    void viewModelsKnowNoViews() {
        noClasses()
                .that()
                .haveNameNotMatching(VIEW)
                .and()
                .doNotHaveSimpleName("Main")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.isopar" + VIEW)
                .check(APP);
    }

    @Test
    void viewsNeitherEditNorSolve() {
        noClasses()
                .that()
                .haveNameMatching(VIEW)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.isopar\\.(job\\..*|model\\.\\w+Edits|app\\.document\\.Document)")
                .check(APP);
    }

    @Test
    void theCommandLineKnowsNothingOfTheWindow() {
        noClasses()
                .that()
                .resideInAPackage("..cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("javafx\\..*|org\\.isopar\\.app\\.(?!cli).*")
                .check(APP);
    }

    @Test
    void featuresFormNoCircle() {
        slices().matching("org.isopar.app.(*)..").should().beFreeOfCycles().check(APP);
    }
}
