package dev.tealist.adapter;

import dev.tealist.browser.NativeLanguage;
import dev.tealist.query.Language;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.PlatformMarker;
import org.teavm.interop.Platforms;

/** Tells TeaVM's output from a JVM, where a collection runs too. */
public final class Platform {
    private Platform() {}

    /** TeaVM turns each call into a constant, and so compiles nothing that is only for a JVM. */
    @PlatformMarker
    public static boolean isBrowser() {
        return false;
    }

    @PlatformMarker(Platforms.WEBASSEMBLY_GC)
    static boolean isWebAssembly() {
        return false;
    }

    /** Null stands for the page's language, and on a JVM for none. */
    public static Language language(@Nullable String locale) {
        return isBrowser() ? new NativeLanguage(locale) : new JvmLanguage(locale);
    }
}
