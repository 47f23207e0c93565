package dev.tealist.plugin.reorder;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import org.teavm.jso.JSObject;

/** Converts the options of {@code addReorder}. */
public final class ReorderOptionsReader {
    private ReorderOptionsReader() {}

    public static ReorderSettings read(OptionReader option) {
        ReorderSettings settings = new ReorderSettings();
        settings.handle = option.named("handle").text();
        settings.onReorder = option.listener(
                "onReorder",
                null,
                listener -> (from, to) ->
                        !Js.same(listener.attempt(NativeArray.of(Js.of(from), Js.of(to)), Js.of(false)), Js.of(false)));
        settings.announce = option.listener("announce", null, announcer -> (step, position, count) -> {
            JSObject event = Js.object();
            Js.set(event, "step", Text.nameOf(step, "lift, move, drop, cancel"));
            Js.set(event, "position", position);
            Js.set(event, "count", count);
            return announcer.textOf(new Value(event));
        });
        option.warnOfUnknown();
        return settings;
    }
}
