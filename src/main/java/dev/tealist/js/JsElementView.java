package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Promised;
import dev.tealist.interop.Value;
import dev.tealist.plugin.loading.JsLoading;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Sort;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import dev.tealist.widget.list.ListOptionsReader;
import dev.tealist.widget.table.ServerTableLayout;
import dev.tealist.widget.table.SortSettings;
import dev.tealist.widget.table.TableOptionsReader;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** The handle of a custom element. */
public final class JsElementView extends JsView {
    private final Hidden<Consumer<Runnable>> reloader;

    JsElementView(
            HTMLElement host,
            ViewSettings<Value> settings,
            Function<LayoutParts<Value>, Layout<Value>> layoutOf,
            Consumer<Runnable> reloader) {
        super(host, Js.undefined(), ImportedPlugins.forElement(), settings, layoutOf);
        this.reloader = new Hidden<>(reloader);
    }

    @JSExport
    @JSProperty
    public JSObject getSort() {
        return Fields.writeSort(
                handle().layout() instanceof ServerTableLayout<Value> table
                        ? table.columns().sort()
                        : new Sort[0]);
    }

    @Override
    @JSExport
    public JSObject reload() {
        Promised done = new Promised();
        reloader.get().accept(done.resolver());
        return done.promise();
    }

    @Override
    void readOwn(OptionReader option, ViewSettings<Value> settings, ImportedPlugins plugins) {
        if (settings instanceof SortSettings<Value> table) {
            TableOptionsReader.readSorting(option, table);
        } else {
            ListOptionsReader.read(option, settings);
            plugins.read(JsLoading.NAME, JsLoading.ROW_OPTIONS, option, settings);
        }
    }
}
