package dev.tealist.plugin.follow;

import dev.tealist.browser.Js;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewSettings;

/** The {@code follow} plugin of {@code tealist/core}. */
public final class JsFollow extends JsPlugin {
    public static final String NAME = "follow";
    public static final String LIST_OPTIONS = "follow, gravity";

    public JsFollow() {
        super(NAME);
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> view) {
        FollowSettings<Value> settings = FollowSettings.edit(view);
        if (option.has("follow")) {
            boolean smooth = Js.isText(option.value(), "smooth");
            option.expect(smooth || option.is("boolean"), "a boolean or \"smooth\"");
            settings.setFollow(Js.isTruthy(option.value()), smooth);
        }
        if (option.has("gravity")) {
            settings.restsAtEnd = option.choice("start, end") == 1;
        }
    }
}
