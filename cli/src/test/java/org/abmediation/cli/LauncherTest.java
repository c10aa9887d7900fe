package org.abmediation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell script, laid out as in the release archive. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    private Path folder;

    /** Java archives classes from jars alone, so the folders on the class path become one. */
    @BeforeEach
    void install() throws IOException {
        Path lib = Files.createDirectories(folder.resolve("my tools/lib"));
        Files.copy(Path.of("../abmed"), lib.resolveSibling("abmed"));
        Files.copy(
                Path.of("../examples/diabetes.csv"),
                Files.createDirectory(lib.resolveSibling("examples")).resolve("diabetes.csv"));
        String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
        for (int k = 0; k < entries.length; k++) {
            Path jar = lib.resolve(k + ".jar");
            if (entries[k].endsWith(".jar")) {
                Files.createSymbolicLink(jar, Path.of(entries[k]));
            } else if (entries[k].endsWith("/classes")) {
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf0", jar.toString(), "-C", entries[k], ".");
            }
        }
        new Diabetes().set(1, "ltg", "脂質 é").save(folder);
    }

    @Test
    void runsThroughALinkWithSpacesAndForeignLettersInTheCLocale() throws IOException, InterruptedException {
        assertThat(shell("""
                        export JAVA_OPTS='-XX:TieredStopAtLevel=1 -Duser.language=tr'
                        run; echo "status $?"
                        run >/dev/full; echo "full $?"
                        JAVA_HOME=nowhere run; echo "no Java $?"
                        """))
                .contains("脂質 é    442", "status 0", "full 1", "Cannot find nowhere/bin/java", "no Java 1");
    }

    /** Java 17 archives no class from a folder with a space in its path. */
    @Test
    void startsFromAnArchiveOfClassesAndSaysNothingOfIt() throws IOException, InterruptedException {
        assertThat(shell("""
                        JAVA_OPTS=-Xshare:auto run >plain 2>&1
                        same() { run 2>&1 | cmp - plain && echo "same $1"; }
                        same 'at first'
                        mv 'my tools' tools && ln -sf tools/abmed link
                        same 'after a move'
                        JAVA_OPTS=-Xlog:class+load run | grep 'cli.Abmed source'
                        _JAVA_OPTIONS=-XX:+UseParallelGC run >/dev/null 2>&1; echo "own collector $?"
                        find tools/lib -name '*.jar' -type f -exec touch -d yesterday {} +
                        same 'with other jars'
                        """))
                .contains(
                        "same at first",
                        "same after a move",
                        "source: shared objects file",
                        "own collector 0",
                        "same with other jars");
    }

    /** In a script, as this process may itself be unable to pass foreign letters. */
    private String shell(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("try"), """
                chmod +x 'my tools/abmed' && ln -s 'my tools/abmed' link && mv data.csv 'données 1.csv'
                run() { ./link sobel 'données 1.csv' --exposure bmi --mediator '脂質 é' --outcome progression; }
                """ + script);
        ProcessBuilder shell =
                new ProcessBuilder("bash", "try").directory(folder.toFile()).redirectErrorStream(true);
        shell.environment().keySet().removeIf(name -> name.contains("JAVA"));
        shell.environment().putAll(Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
