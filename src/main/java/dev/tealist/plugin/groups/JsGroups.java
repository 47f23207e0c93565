package dev.tealist.plugin.groups;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Grouping;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSObject;

/** The {@code groups} plugin of {@code tealist/core}. */
public final class JsGroups extends JsPlugin {
    public static final String NAME = "groups";
    public static final String OPTIONS = "groups";
    public static final String LIST_OPTIONS = "stickyIndices, pinnedCount";
    public static final String TABLE_OPTIONS = "pinnedCount";

    public JsGroups() {
        super(NAME);
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> view) {
        GroupSettings<Value> settings = GroupSettings.edit(view);
        if (option.has("groups")) {
            readGroups(option.value(), settings);
        }
        if (option.has("pinnedCount")) {
            settings.setPinnedCount(option.count(0));
        }
        settings.stickyIndices = option.has("stickyIndices") ? option.counts() : settings.stickyIndices;
    }

    /** The method is {@code scrollToGroup(group, options)}. */
    @Override
    public JSObject call(ViewParts<Value> view, String method, JSObject group, JSObject options) {
        return ScrollOptionsReader.start(
                options, request -> GroupSettings.scrollToGroup(view, new Value(group), request));
    }

    private static void readGroups(JSObject groups, GroupSettings<Value> settings) {
        OptionReader option = new OptionReader("groups", groups);
        UserFunction by = option.named("by").function();
        boolean counted = option.isSet("counts");
        Faults.expectType(
                Js.isNil(groups) || counted == (by == null), "groups", "an object with either by or counts", groups);
        Grouping<Value> grouping = by == null ? null : Grouping.by(by);
        if (counted) {
            grouping = Grouping.ofCounts(option.counts(), position -> new Value(Js.of(position)));
        }
        settings.render = option.named("render").functionOrSame(settings.render);
        settings.setGrouping(grouping, option.named("sticky").flag(true));
        option.warnOfUnknown();
    }
}
