package org.netrel.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The launcher's packages lie in the layers that docs/architecture.md lists, and none uses a later layer. */
class LayersTest {
    private static final String LAUNCHER = "org.netrel.launcher";
    private static final Pattern ROW = Pattern.compile("(?m)^\\| \\d\\. \\w+ \\| ([^|]*)\\|");
    private static final Pattern NAME = Pattern.compile("`([a-z.]+)`");

    @Test
    void noPackageUsesALaterLayer() throws IOException {
        JavaClasses code = new ClassFileImporter().importPath("target/classes");
        List<List<String>> layers = ROW.matcher(Files.readString(Path.of("../docs/architecture.md")))
                .results()
                .map(row -> NAME.matcher(row.group(1))
                        .results()
                        .map(name -> name.group(1).equals(LAUNCHER) ? LAUNCHER : LAUNCHER + "." + name.group(1))
                        .toList())
                .toList();

        assertThat(packages(layers))
                .containsExactlyInAnyOrderElementsOf(code.stream()
                        .map(type -> type.getPackageName())
                        .distinct()
                        .toList());
        for (int layer = 1; layer < layers.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layers.subList(layer, layer + 1)))
                    .check(code);
        }
    }

    private static String[] packages(List<List<String>> layers) {
        return layers.stream().flatMap(List::stream).toArray(String[]::new);
    }
}
