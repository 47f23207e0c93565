package dev.tealist.plugin.framework;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Destination;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowFeatures;
import dev.tealist.spi.ServerRenderedRows;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The plugin that a component gives its view. It has no options. */
public final class JsFramework extends JsPlugin {
    public static final String NAME = "framework";

    private final Framework framework;

    public JsFramework(Framework framework) {
        super(NAME);
        this.framework = framework;
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> settings) {
        settings.renderedParts = name -> framework.part(name);
        RowFeatures.keepEdits(settings);
        // Stops getters from running a pass while the framework is rendering.
        settings.commit = () -> {};
        settings.edit(new Settings());
    }

    private final class Settings extends PluginSettings<Value> {
        Settings() {
            super(Rank.FRAMEWORK);
        }

        @Override
        public @Nullable Destination beforeOpen(HTMLElement host, ViewSettings<Value> settings, Cleanup cleanup) {
            NativeArray rows = framework.serverRenderedRows();
            return rows.getLength() == 0 ? null : ServerRenderedRows.placeOfUser(rows, host, settings);
        }

        @Override
        public void afterOpen(ViewParts<Value> view) {
            view.slots().rowOwner = new FrameworkRows(view, framework);
            if (Dom.hasLayout()) {
                EarlyPlacing early = new EarlyPlacing(view);
                framework.connect("placeEarly", Js.function(entries -> early.place((NativeArray) entries)));
            }
            SlidRows slidRows = new SlidRows(view);
            framework.connect("beforeOtherItems", Js.function(unused -> slidRows.note()));
            view.plugins().add(slidRows);
            RestoredScroll restored = new RestoredScroll(view);
            framework.connect("leave", Js.function(unused -> restored.leave()));
            view.plugins().add(restored);
            Reopening reopening = new Reopening(view);
            view.slots().reopener = reopening;
            framework.connect("reopen", Js.function(unused -> reopening.reopenAtStart()));
        }
    }
}
