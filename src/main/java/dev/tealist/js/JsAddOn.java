package dev.tealist.js;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Js;
import dev.tealist.plugin.find.FindPlugin;
import dev.tealist.plugin.reorder.ReorderPlugin;
import dev.tealist.plugin.reorder.ReorderSettings;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What {@code addReorder} and {@code addFind} return. */
public final class JsAddOn {
    private final Runnable close;

    private JsAddOn(Runnable close) {
        this.close = close;
    }

    static JsAddOn reorder(JsView view, OptionReader option) {
        ReorderSettings settings = new ReorderSettings();
        option.has("handle");
        settings.handle = option.text();
        if (option.isSet("onReorder")) {
            UserFunction listener = option.requiredFunction("onReorder");
            settings.onReorder = (from, to) -> listener.call(UserFunction.list(Js.of(from), Js.of(to)));
        }
        if (option.isSet("announce")) {
            UserFunction announcer = option.requiredFunction("announce");
            settings.announce = (step, position, count) -> {
                JSObject event = Js.object();
                Js.set(event, "step", UserFunction.lowerCase(step.name()));
                Js.set(event, "position", position);
                Js.set(event, "count", count);
                return announcer.textOf(new Value(event));
            };
        }
        option.warnOfUnknown();
        return new JsAddOn(ReorderPlugin.add(view.inner(), settings)::close);
    }

    static JsAddOn find(JsView view, OptionReader option) {
        UserFunction text = option.requiredFunction("text");
        option.has("limit");
        int limit = Checks.positive("limit", option.count(FindPlugin.DEFAULT_LIMIT));
        option.warnOfUnknown();
        return new JsAddOn(new FindPlugin<>(view.inner(), text::textOf, limit)::close);
    }

    @JSExport
    public void destroy() {
        close.run();
    }
}
