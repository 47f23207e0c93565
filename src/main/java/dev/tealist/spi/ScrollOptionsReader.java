package dev.tealist.spi;

import dev.tealist.browser.Js;
import dev.tealist.engine.Destination;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Promised;
import dev.tealist.types.Align;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

/** Converts the options of the JavaScript API's scrolling methods. */
public final class ScrollOptionsReader {
    private ScrollOptionsReader() {}

    /** Starts a scroll with these options. The promise resolves when it ends. */
    public static JSObject start(JSObject options, Consumer<ScrollRequest> scroll) {
        OptionReader option = new OptionReader("options", options);
        ScrollRequest request = readAlignment(option);
        request.smooth = option.named("behavior").choice("instant, smooth, auto") == 1;
        request.duration = option.named("duration").size(Double.NaN);
        request.easing = option.named("easing").function();
        option.warnOfUnknown();
        Promised arrival = new Promised();
        request.onDone = arrival.resolver();
        scroll.accept(request);
        return arrival.promise();
    }

    /** The option {@code initial}, as "end" or as a row. */
    public static Destination readInitial(OptionReader option) {
        if (Js.isText(option.value(), "end")) {
            return Destination.end(0);
        }
        option.expect(option.is("object"), "\"end\" or an object");
        OptionReader place = new OptionReader("initial", option.value());
        int index = Math.max(0, Arguments.integer("initial.index", place.isSet("index") ? place.value() : Js.of(0)));
        Destination row = readAlignment(place).toRow(index);
        place.warnOfUnknown();
        return row;
    }

    public static ScrollRequest readAlignment(OptionReader option) {
        ScrollRequest request = new ScrollRequest();
        int choice = option.named("align").choice("start, center, end, nearest, auto");
        request.align =
                choice == 0 ? Align.START : choice == 1 ? Align.CENTER : choice == 2 ? Align.END : Align.NEAREST;
        request.offset = option.named("offset").finite();
        return request;
    }
}
