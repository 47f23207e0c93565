package dev.tealist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tealist.spi.ViewParts;
import dev.tealist.view.LayoutParts;
import dev.tealist.view.View;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "dev.tealist";
    private static final int MAX_CLASSES_IN_PACKAGE = 24;
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    private static final String BASE = "browser engine data types ";
    private static final String BELOW_PLUGINS = BASE + "spi page interop ";
    private static final String BELOW_WIDGETS = BELOW_PLUGINS + "plugin input view rows scroll query tree ";

    /** What each group of packages may import. None may import another of its own group. */
    private static final Map<String, String> MAY_IMPORT = Map.ofEntries(
            entry("js", BELOW_WIDGETS + "widget element"),
            entry("element", BELOW_WIDGETS + "widget"),
            entry("root", BASE + "spi page plugin view query tree widget adapter"),
            entry("widget", BELOW_WIDGETS),
            entry("plugin", BELOW_PLUGINS + "input"),
            entry("view", BELOW_PLUGINS + "rows scroll"),
            entry("input", BASE + "spi page query"),
            entry("rows", BASE + "spi page"),
            entry("scroll", BASE + "spi page"),
            entry("spi", BASE + "page interop"),
            entry("page", BASE),
            entry("interop", BASE + "query"),
            entry("adapter", BASE + "page query tree"),
            entry("browser", "data query types"),
            entry("engine", "data types"),
            entry("query", "data types"),
            entry("tree", "data types"),
            entry("data", "types"),
            entry("types", ""));

    /** Classes that are only a bundle of values, besides options and settings. Their fields may be used directly. */
    private static final Set<String> PLAIN_VALUES = Set.of(
            "Cell",
            "Change",
            "Column",
            "Datum",
            "Filter",
            "Node",
            "Query",
            "QuerySpec",
            "Reading",
            "Row",
            "Key",
            "TableColumn",
            "Update",
            "SavedState",
            "ScrollRequest",
            "ServerRow",
            "SettingsChange",
            "Value",
            "Viewport",
            "ViewSlots");

    @Test
    void importsRunOneWay() {
        assertNone(MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> {
                    JavaClass target = use.getTargetClass().getBaseComponentType();
                    JavaClass origin = use.getOriginClass();
                    return target.getPackageName().startsWith(ROOT)
                            && !target.getPackageName().equals(origin.getPackageName())
                            && !List.of(MAY_IMPORT.get(groupOf(origin)).split(" "))
                                    .contains(groupOf(target));
                })
                .map(use -> use.getDescription()));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(MAIN);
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

    @Test
    void noClassWritesAFieldOfAnotherPackageUnlessItIsAPlainValue() {
        assertNone(fields().flatMap(field -> field.getAccessesToSelf().stream()
                .filter(access -> access.getAccessType() == AccessType.SET)
                .filter(access -> !isPlainValue(field.getOwner()))
                .filter(access -> !access.getOriginOwner()
                        .getPackageName()
                        .equals(field.getOwner().getPackageName()))
                .map(access -> access.getDescription())));
    }

    @Test
    void fieldsArePrivateUnlessTheClassIsAPlainValue() {
        assertNone(fields().filter(field -> {
                    Set<JavaModifier> modifiers = field.getModifiers();
                    JavaClass owner = field.getOwner();
                    boolean constantOrInherited = modifiers.contains(JavaModifier.FINAL)
                            && (modifiers.contains(JavaModifier.STATIC) || modifiers.contains(JavaModifier.PROTECTED));
                    return !modifiers.contains(JavaModifier.PRIVATE)
                            && !modifiers.contains(JavaModifier.SYNTHETIC)
                            && !constantOrInherited
                            && !owner.getModifiers().contains(JavaModifier.PRIVATE)
                            && !isPlainValue(owner);
                })
                .map(JavaField::getFullName));
    }

    @Test
    void noPartKeepsTheWholeView() {
        Set<String> wholes = Set.of(View.class.getName(), ViewParts.class.getName(), LayoutParts.class.getName());
        assertNone(fields().filter(field -> wholes.contains(field.getRawType().getName()))
                .filter(field -> !groupOf(field.getOwner()).equals("view"))
                .map(JavaField::getFullName));
    }

    @Test
    void theRootPackageHoldsOnlyThePublicApi() {
        assertNone(topLevelClasses()
                .filter(type -> groupOf(type).equals("root"))
                .filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getName));
    }

    @Test
    void noPackageIsTooLargeToSurvey() {
        assertNone(topLevelClasses()
                .filter(type -> !groupOf(type).equals("root"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> count.getValue() > MAX_CLASSES_IN_PACKAGE)
                .map(Object::toString));
    }

    private static boolean isPlainValue(JavaClass type) {
        return type.getSimpleName().matches(".*(Settings|Options)") || PLAIN_VALUES.contains(type.getSimpleName());
    }

    private static Stream<JavaClass> topLevelClasses() {
        return MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static Stream<JavaField> fields() {
        return MAIN.stream().flatMap(type -> type.getFields().stream());
    }

    private static String groupOf(JavaClass type) {
        List<String> names = List.of(type.getPackageName().split("\\.", -1));
        return names.size() == 2 ? "root" : names.get(2);
    }

    private static void assertNone(Stream<String> violations) {
        assertEquals("", violations.sorted().collect(Collectors.joining("\n")));
    }
}
