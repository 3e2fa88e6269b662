package dtctp.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final Set<String> PUBLIC_PACKAGES =
      Set.of("dtctp.core", "dtctp.instances", "dtctp.ga", "dtctp.exact", "dtctp.milp");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              place ->
                  !place.contains("test-classes")
                      && !place.contains("-tests.jar")
                      && !place.contains("jmh_generated"))
          .importPackages("dtctp");

  @ParameterizedTest
  @CsvSource({
    "dtctp.core.., org.jspecify..",
    "dtctp.ga.., org.jspecify..",
    "dtctp.exact.., org.jspecify..",
    "dtctp.jenetics.., org.jspecify.. dtctp.ga.. io.jenetics..",
    "dtctp.catalogue.., org.jspecify.. dtctp.ga.. dtctp.exact.. dtctp.milp.. dtctp.jenetics..",
    "dtctp.campaigns.., org.jspecify.. dtctp.catalogue.. dtctp.instances.. dtctp.output.text.. com.fasterxml..",
    "dtctp.output.., org.jspecify.. de.siegmar.. de.erichseifert.. de.rototor.. org.apache.pdfbox.. org.knowm..",
    "dtctp.planning.., org.jspecify.. dtctp.instances.. dtctp.output.. com.fasterxml.. org.apache.commons.. org.dhatim..",
    "dtctp.schedules.., org.jspecify.. dtctp.instances.. org.mpxj.. org.xml.sax..",
    "dtctp.milp.., org.jspecify.. dtctp.exact com.google.. com.sun.jna..",
    "dtctp.instances.., org.jspecify.. de.siegmar.. org.apache.commons.. javax.xml.."
  })
  void aLibraryModuleKnowsOnlyCoreAndItsOwnLibraries(String module, String libraries) {
    String[] allowed = ("java.. dtctp.core.. " + module + " " + libraries).split(" ");
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools.., dtctp.milp..",
    "org.mpxj.., dtctp.schedules..",
    "org.dhatim.., dtctp.planning.presentation..",
    "picocli.., dtctp.cli..",
    "dtctp.cli.., dtctp.cli..",
    "io.jenetics.., dtctp.jenetics.."
  })
  void eachOfTheseIsKnownInOnePlace(String known, String place) {
    noClasses()
        .that()
        .resideOutsideOfPackage(place)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(known)
        .check(PRODUCT);
  }

  @Test
  void noModuleKnowsTheInternalsOfAnother() {
    List<String> breaches =
        PRODUCT.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use -> use.getTargetClass().getPackageName().matches("dtctp\\..*\\binternal\\b.*"))
            .filter(use -> !module(use.getOriginClass()).equals(module(use.getTargetClass())))
            .map(Dependency::getDescription)
            .toList();
    assertEquals(List.of(), breaches);
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[1];
  }

  /**
   * A problem asks {@code Feasibility} whether it is refuted, which gives no price. {@code
   * FastEvaluator} is the solvers' evaluator under a public name, so nothing here may use it.
   */
  @Test
  void theCheckerSharesNothingWithTheSolvers() {
    noClasses()
        .that()
        .resideInAPackage("dtctp.core..")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("FastEvaluator")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("dtctp.core")
        .and()
        .doNotHaveSimpleName("FastEvaluator")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dtctp.core.solving").and(not(simpleName("Feasibility"))))
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameMatching(".*\\.(Checker|Timetable)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dtctp.core.solving")
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameMatching(".*\\.(Feasibility|LateChain|ScaledTimes)")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Problem")
        .check(PRODUCT);
  }

  /** That reader would also reach formats whose parsers have known security faults. */
  @Test
  void scheduleReadersAreCalledByName() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveSimpleName("UniversalProjectReader")
        .check(PRODUCT);
  }

  /** The exception is the released name of {@code exact}, which leads to the same solver. */
  @Test
  void noTwoClassesShareAName() {
    Map<String, Long> uses =
        PRODUCT.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(Collectors.groupingBy(JavaClass::getSimpleName, Collectors.counting()));
    uses.values().removeIf(count -> count == 1);
    assertEquals(Set.of("package-info", "ExactSolver"), uses.keySet());
  }

  @Test
  void reportsNeverSolve() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..benchmarks.report..", "..benchmarks.analysis..", "..campaigns.store..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dtctp.ga..", "dtctp.exact..", "dtctp.milp..")
                .or(simpleName("Solver")))
        .check(PRODUCT);
  }

  @Test
  void analysisMeetsCampaignsOnlyAtTheStoreAndTheLibrary() {
    noClasses()
        .that()
        .resideInAPackage("dtctp.benchmarks..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dtctp.campaigns..")
                .and(not(resideInAnyPackage("..campaigns.store", "..campaigns.library"))))
        .check(PRODUCT);
  }

  @Test
  void packagesDependOneWay() {
    slices().matching("dtctp.benchmarks.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("dtctp.campaigns.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("dtctp.planning.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("dtctp.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("dtctp.(*).internal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** A line may be added to the list, on purpose. None may ever leave it. */
  @Test
  void thePublicApiIsTheListedOne() throws IOException {
    List<String> api =
        PRODUCT.stream()
            .filter(ArchitectureTest::isApi)
            // A type has a line of its own, since one without public members can still be caught.
            .flatMap(type -> Stream.concat(Stream.of(type.getName()), signatures(type)))
            .sorted()
            .toList();
    Files.write(Path.of("target", "public-api.txt"), api);
    assertEquals(
        Files.readAllLines(Path.of("..", "docs", "public-api.txt")),
        api,
        "compare target/public-api.txt");
  }

  private static boolean isApi(JavaClass type) {
    return PUBLIC_PACKAGES.contains(type.getPackageName())
        && type.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static Stream<String> signatures(JavaClass type) {
    return Stream.of(type.getFields(), type.getConstructors(), type.getMethods())
        .<JavaMember>flatMap(Set::stream)
        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .map(ArchitectureTest::signature)
        // A member that takes or gives a type of another package is for the suite's own modules.
        .filter(line -> !line.matches(".*dtctp\\.core\\.(question|counting)\\..*"));
  }

  private static String signature(JavaMember member) {
    String result =
        member instanceof JavaMethod method ? ": " + method.getReturnType().getName() : "";
    return (member.getFullName() + result).replaceAll("java\\.(\\w+\\.)+(?=[A-Z])", "");
  }
}
