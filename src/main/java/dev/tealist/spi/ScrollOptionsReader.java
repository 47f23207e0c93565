package dev.tealist.spi;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Promised;
import dev.tealist.types.Align;
import org.teavm.jso.JSObject;

/** Converts the options of the JavaScript API's scrolling methods. */
public final class ScrollOptionsReader {
    private ScrollOptionsReader() {}

    /** The request resolves {@code arrival} when it ends. */
    public static ScrollRequest read(JSObject options, Promised arrival) {
        OptionReader option = new OptionReader("options", options);
        ScrollRequest request = readAlignment(option);
        request.smooth = option.named("behavior").choice("instant, smooth") == 1;
        request.duration = option.named("duration").size(Double.NaN);
        request.easing = option.named("easing").function();
        option.warnOfUnknown();
        request.setOnDone(arrival.resolver());
        return request;
    }

    public static ScrollRequest readAlignment(OptionReader option) {
        ScrollRequest request = new ScrollRequest();
        int choice = option.named("align").choice("start, center, end, nearest");
        request.align =
                choice == 0 ? Align.START : choice == 1 ? Align.CENTER : choice == 2 ? Align.END : Align.NEAREST;
        request.offset = option.named("offset").finite();
        return request;
    }
}
