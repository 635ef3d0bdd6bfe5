package io.sheaf;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.sheaf.internal.cut.Bounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The map that opens docs/design.md. */
class LayoutTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .importUrl(Interval.class.getProtectionDomain().getCodeSource().getLocation());

  private static final List<JavaClass> TOP =
      LIBRARY.stream().filter(resideInAPackage("io.sheaf")).toList();

  private static final String[] FAMILIES = {
    "..sorted", "..interval", "..series", "..dict", "..ranking"
  };

  @Test
  void onlyAFamilyItselfAndThePublicPackageUseIt() {
    for (String family : FAMILIES) {
      forbid(
          resideInAPackage("..internal..").and(DescribedPredicate.not(resideInAPackage(family))),
          resideInAPackage(family));
    }
  }

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    List<String> downwards =
        List.of(
            "summary", "changes", "json", "serial", "view", "index", "table", "hash", "cut",
            "check", "entry", "tree");
    for (int i = 1; i < downwards.size(); i++) {
      String[] above = downwards.subList(0, i).stream().map(".."::concat).toArray(String[]::new);
      forbid(resideInAPackage(".." + downwards.get(i)), resideInAnyPackage(above));
    }
    forbid(resideInAPackage("..tree"), resideInAPackage("io.sheaf"));
    slices().matching("io.sheaf.internal.(*)").should().beFreeOfCycles().check(LIBRARY);
  }

  /** Everyone else reads entries through a {@code Handle}, and passes routes on unread. */
  @Test
  void onlyTheseFilesKnowNodesOrRoutes() throws IOException {
    // Queries that go by the summaries loop over the nodes' own arrays.
    assertThat(importersOf("Branch|Leaf|Node"))
        .containsExactlyInAnyOrder(
            "DeviationFold",
            "Divider",
            "ExtremeFold",
            "Fold",
            "GreatestEnds",
            "OverlapSearch",
            "PrecedingSearch",
            "ReadingSearch",
            "Seek",
            "StatsFold",
            "StoredFolds");
    // These test for Route.NONE, or go on from one write to the next without a search.
    assertThat(importersOf("Route"))
        .containsExactlyInAnyOrder(
            "KeyValues",
            "KeyedRows",
            "OverlapStore",
            "Ranking",
            "Rows",
            "SortedLookups",
            "SortedStore",
            "Splice");
  }

  /** Goes by the source, since a class file does not show whose constants it uses. */
  private static List<String> importersOf(String treeClasses) throws IOException {
    Pattern imported = Pattern.compile("import .*\\.tree\\.(" + treeClasses + ")\\b");
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (imported.matcher(Files.readString(file)).find()) {
          names.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }
    return names;
  }

  /** An interval is made of cuts, so the cuts must not know it. */
  @Test
  void onlyBoundsKnowsBothIntervalsAndCuts() {
    DescribedPredicate<JavaClass> bounds = JavaClass.Predicates.equivalentTo(Bounds.class);
    forbid(
        resideInAPackage("..cut").and(DescribedPredicate.not(bounds)),
        resideInAPackage("io.sheaf"));
    forbid(
        JavaClass.Predicates.belongToAnyOf(Interval.class),
        bounds.or(resideInAPackage("..interval")));
  }

  @Test
  void nothingInsideUsesAPublicCollectionClass() {
    forbid(
        resideInAPackage("..internal.."),
        JavaClass.Predicates.belongToAnyOf(
            IntervalMap.class,
            IntervalMultimap.class,
            MultiDict.class,
            ValueSortedMap.class,
            SerialForm.class,
            TimeSeries.class));
  }

  @Test
  void thePublicPackageHidesOnlySuperclassesAndTheProxy() {
    assertThat(TOP)
        .filteredOn(type -> type.isTopLevelClass() && !isPublic(type))
        .filteredOn(type -> type.getAllSubclasses().stream().noneMatch(LayoutTest::isPublic))
        .extracting(JavaClass::getSimpleName)
        .isSubsetOf("SerialForm", "package-info");
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    for (JavaClass type : TOP.stream().filter(LayoutTest::isPublic).toList()) {
      Stream<JavaClass> inMembers =
          type.getAllMembers().stream()
              .filter(
                  m -> m.getModifiers().contains(PUBLIC) || m.getModifiers().contains(PROTECTED))
              .flatMap(member -> member.getAllInvolvedRawTypes().stream());
      assertThat(Stream.concat(inMembers, type.getAllClassesSelfIsAssignableTo().stream()))
          .as(type.getName())
          .noneMatch(resideInAPackage("io.sheaf.internal.."));
    }
  }

  private static void forbid(
      DescribedPredicate<JavaClass> user, DescribedPredicate<JavaClass> used) {
    noClasses().that(user).should().dependOnClassesThat(used).check(LIBRARY);
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(PUBLIC);
  }
}
