package dev.fragilis;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each layer may use only those before it. */
class LayeringTest {
  private static final List<String> LAYERS =
      List.of(
          "text",
          "math",
          "campaign",
          "units",
          "table",
          "density",
          "sampler",
          "posterior",
          "diagnostics",
          "motion",
          "hazard",
          "site",
          "structure",
          "risk",
          "io",
          "model",
          "prior",
          "report",
          "workflow",
          "study",
          "cli",
          "notebook");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(LogDensity.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyClassIsPublicApiOrInALayer() {
    classes()
        .that()
        .resideOutsideOfPackage("dev.fragilis")
        .should()
        .resideInAnyPackage(packages(LAYERS))
        .check(PRODUCT);
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int next = 1; next < LAYERS.size(); next++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(next - 1, next)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(next, LAYERS.size())))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheShellsUseThePublicApi() {
    DescribedPredicate<JavaClass> api =
        DescribedPredicate.describe(
            "are public API other than LogDensity and InputException",
            type ->
                type.getPackageName().equals("dev.fragilis")
                    && !type.isEquivalentTo(LogDensity.class)
                    && !type.isEquivalentTo(InputException.class));
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("cli"))))
        .should()
        .dependOnClassesThat(api)
        .check(PRODUCT);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    for (JavaClass type : PRODUCT.getPackage("dev.fragilis").getClasses()) {
      for (JavaMember member : type.getMembers()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)) {
          assertThat(member.getAllInvolvedRawTypes())
              .as(member.getFullName())
              .noneMatch(used -> used.getPackageName().startsWith("dev.fragilis.internal"));
        }
      }
    }
  }

  private static String[] packages(List<String> layers) {
    return layers.stream()
        .map(layer -> "dev.fragilis.internal." + layer + "..")
        .toArray(String[]::new);
  }
}
