package dev.tealist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Javadoc plugin runs doclint's other checks. It cannot ask for every comment without asking for every tag too. */
class JavadocTest {
    private static final Path API = Path.of("src/main/java/dev/tealist");

    @Test
    void everyPublicMemberHasAComment(@TempDir Path classes) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        try (var files = compiler.getStandardFileManager(null, null, null);
                Stream<Path> api = Files.list(API);
                Stream<Path> types = Files.list(API.resolve("types"))) {
            var options =
                    List.of("-Xdoclint:missing/public", "-Xmaxwarns", "10000", "-proc:none", "-d", classes.toString());
            var units = files.getJavaFileObjectsFromPaths(
                    Stream.concat(api, types).filter(Files::isRegularFile).toList());
            assertEquals(
                    true,
                    compiler.getTask(null, files, diagnostics, options, null, units)
                            .call());
        }
        List<String> missing = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getMessage(null).matches(".*no (comment|main description).*"))
                .map(found -> found.getSource().getName() + ":" + found.getLineNumber())
                .toList();
        assertEquals(List.of(), missing);
    }

    @Test
    void eachMainClassHasAnExample() throws IOException {
        String names =
                "VirtualList VirtualGrid VirtualTable VirtualTree Virtualizer IndexedCollection Query Source Column Theme";
        for (String name : names.split(" ", -1)) {
            String source = Files.readString(API.resolve(name + ".java"));
            assertEquals(true, source.substring(0, source.indexOf("\npublic ")).contains("<pre>{@code"), name);
        }
    }
}
