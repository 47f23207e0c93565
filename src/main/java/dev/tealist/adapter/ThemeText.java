package dev.tealist.adapter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.teavm.metaprogramming.CompileTime;
import org.teavm.metaprogramming.Meta;
import org.teavm.metaprogramming.Metaprogramming;
import org.teavm.metaprogramming.Value;

/** Has TeaVM read the theme from the jar while it compiles, so that Java and npm share one style sheet. */
@CompileTime
public final class ThemeText {
    private ThemeText() {}

    /** The parameter only tells this method from the one that TeaVM runs in its place. */
    @Meta
    public static native String read(boolean unused);

    static void read(Value<Boolean> unused) {
        try (InputStream in = Metaprogramming.getClassLoader().getResourceAsStream("dev/tealist/style.css")) {
            String css = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
            Metaprogramming.exit(() -> css);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
