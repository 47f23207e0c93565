package dev.tealist.plugin.follow;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Follow;
import org.teavm.jso.JSObject;

/** The {@code follow} plugin of {@code tealist/core}. */
public final class JsFollow extends JsPlugin {
    public static final String NAME = "follow";
    public static final String LIST_OPTIONS = "follow, followStart, gravity";

    private static final String ANSWER = "a boolean or \"smooth\"";

    public JsFollow() {
        super(NAME);
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> view) {
        FollowSettings<Value> settings = FollowSettings.edit(view);
        if (option.has("follow")) {
            if (option.is("function")) {
                UserFunction rule = option.requiredFunction("follow");
                settings.setRule((added, atEnd) -> ask(rule, added, atEnd));
            } else {
                option.expect(isAnswer(option.value()), "a boolean or \"smooth\", or a function");
                settings.setFollow(toFollow(option.value()));
            }
        }
        if (option.has("followStart")) {
            option.expect(isAnswer(option.value()), ANSWER);
            settings.start = toFollow(option.value());
        }
        settings.restsAtEnd = option.has("gravity") ? option.choice("start, end") == 1 : settings.restsAtEnd;
    }

    /** If the function throws, the list follows as it does with {@code true}. */
    private static Follow ask(UserFunction rule, Sequence<Value> added, boolean atEnd) {
        NativeArray items = NativeArray.create();
        added.forEach(item -> items.push(item.value));
        JSObject event = Js.object();
        Js.set(event, "added", items);
        Js.set(event, "atEnd", Js.of(atEnd));
        JSObject answer = rule.attempt(NativeArray.of(event), Js.of(atEnd));
        if (Js.isText(answer, "start")) {
            return Follow.START;
        }
        if (!isAnswer(answer) && !Js.isNil(answer)) {
            Faults.report(Faults.typeError("follow's result", "a boolean or \"smooth\" or \"start\"", answer));
        }
        return toFollow(answer);
    }

    private static boolean isAnswer(JSObject value) {
        return Js.is(value, "boolean") || Js.isText(value, "smooth");
    }

    private static Follow toFollow(JSObject value) {
        return Js.isText(value, "smooth") ? Follow.SMOOTH : Js.isTruthy(value) ? Follow.INSTANT : Follow.NO;
    }
}
