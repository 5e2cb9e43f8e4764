package org.netrel.launcher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The boundaries between modules, checked on the packaged jars. A new plugin module comes under them by itself. */
class ModulesIT {
    private static final String MODEL = "org.netrel.model..";
    private static final String API = "org.netrel.api";
    private static final String LAUNCHER = "org.netrel.launcher";
    private static final String SERVICES = "META-INF/services/";

    private static List<ModuleReference> modules;
    private static List<ModuleDescriptor> plugins;
    private static JavaClasses code;

    @BeforeAll
    static void read() throws IOException {
        modules = ModuleFinder.of(Installation.jars().stream()
                        .filter(jar -> jar.getFileName().toString().startsWith("netrel-"))
                        .toArray(Path[]::new))
                .findAll()
                .stream()
                .toList();
        plugins = modules.stream()
                .map(ModuleReference::descriptor)
                .filter(module -> !Set.of("org.netrel.model", API, LAUNCHER).contains(module.name()))
                .toList();
        code = new ClassFileImporter()
                .importLocations(modules.stream()
                        .map(module -> Location.of(module.location().orElseThrow()))
                        .toList());
        assertThat(plugins).isNotEmpty();
    }

    @Test
    void dependenciesPointFromTheLauncherToTheApiToTheModel() {
        mayUse(Set.of(MODEL), MODEL);
        mayUse(Set.of(API), MODEL, API);
        mayUse(Set.of(LAUNCHER + ".."), MODEL, API);
    }

    @Test
    void aPluginModuleExportsNothingAndKnowsNoOtherPlugin() {
        for (ModuleDescriptor plugin : plugins) {
            assertThat(plugin.isAutomatic()).as(plugin.name()).isFalse();
            assertThat(plugin.exports()).as(plugin.name()).isEmpty();
            assertThat(plugin.provides()).as(plugin.name()).isNotEmpty();
            mayUse(plugin.packages(), MODEL, API);
        }
    }

    @Test
    void theLauncherExportsOnlyItsEntryPoint() {
        assertThat(modules.stream()
                        .map(ModuleReference::descriptor)
                        .filter(module -> module.name().equals(LAUNCHER)))
                .singleElement()
                .satisfies(launcher -> assertThat(launcher.exports())
                        .extracting(ModuleDescriptor.Exports::source)
                        .containsExactly(LAUNCHER));
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("org.netrel.(**)").should().beFreeOfCycles().check(code);
    }

    @Test
    void parsersStayOutOfTheModelTheApiAndTheEstimators() {
        noClasses()
                .that()
                .resideOutsideOfPackages(LAUNCHER + "..", "org.netrel.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tools.jackson..", "com.fasterxml..", "org.snakeyaml..", "picocli..")
                .check(code);
        noClasses()
                .that()
                .resideOutsideOfPackage(LAUNCHER + ".cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(code);
    }

    @Test
    void theApiNeedsNoLibraryThatPluginsCannotSee() {
        classes()
                .that()
                .resideInAnyPackage(MODEL, API)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(MODEL, API, "java..", "org.jgrapht..", "org.jspecify..")
                .check(code);
    }

    @Test
    void theClassPathFindsWhatTheModulePathFinds() throws IOException {
        for (ModuleReference module : modules) {
            Map<String, Set<String>> listed = new HashMap<>();
            try (ModuleReader jar = module.open();
                    Stream<String> entries = jar.list()) {
                for (String entry :
                        entries.filter(name -> name.matches(SERVICES + ".+")).toList()) {
                    listed.put(
                            entry.substring(SERVICES.length()),
                            StandardCharsets.UTF_8
                                    .decode(jar.read(entry).orElseThrow())
                                    .toString()
                                    .lines()
                                    .map(line -> line.replaceAll("#.*", "").strip())
                                    .filter(line -> !line.isEmpty())
                                    .collect(Collectors.toSet()));
                }
            }
            Map<String, Set<String>> provided = module.descriptor().provides().stream()
                    .collect(Collectors.toMap(ModuleDescriptor.Provides::service, p -> Set.copyOf(p.providers())));
            assertThat(listed).as(module.descriptor().name()).isEqualTo(provided);
        }
    }

    /** Of our own packages, these may use only each other and the given ones. */
    private static void mayUse(Set<String> packages, String... others) {
        String[] allowed = Stream.concat(packages.stream(), Stream.of(others)).toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(packages.toArray(String[]::new))
                .should()
                .dependOnClassesThat(resideInAPackage("org.netrel..").and(resideOutsideOfPackages(allowed)))
                .check(code);
    }
}
