package org.abmediation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell script, laid out as in the release archive. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @Test
    void runsThroughALinkWithSpacesAndForeignLettersInTheCLocale(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path lib = Files.createDirectories(folder.resolve("my tools/lib"));
        Files.copy(Path.of("../abmed"), lib.resolveSibling("abmed"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(lib.resolve("all.jar")), manifest).close();
        new Diabetes().set(1, "ltg", "脂質 é").save(folder);
        // In a script, as this process may itself be unable to pass such letters.
        Files.writeString(folder.resolve("try"), """
                chmod +x 'my tools/abmed' && ln -s 'my tools/abmed' link && mv data.csv 'données 1.csv'
                run() { ./link sobel 'données 1.csv' --exposure bmi --mediator '脂質 é' --outcome progression; }
                run; echo "status $?"
                run >/dev/full; echo "full $?"
                JAVA_HOME=nowhere run
                """);

        ProcessBuilder shell =
                new ProcessBuilder("bash", "try").directory(folder.toFile()).redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "LC_ALL",
                        "C",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Duser.language=tr"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(output).contains("脂質 é    442", "status 0", "full 1", "Cannot find nowhere/bin/java");
    }
}
