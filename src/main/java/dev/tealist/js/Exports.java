package dev.tealist.js;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.element.Visit;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.plugin.animation.JsAnimation;
import dev.tealist.plugin.find.FindPlugin;
import dev.tealist.plugin.follow.JsFollow;
import dev.tealist.plugin.framework.Framework;
import dev.tealist.plugin.framework.JsFramework;
import dev.tealist.plugin.framework.Model;
import dev.tealist.plugin.groups.JsGroups;
import dev.tealist.plugin.loading.JsLoading;
import dev.tealist.plugin.reorder.ReorderOptionsReader;
import dev.tealist.plugin.reorder.ReorderPlugin;
import dev.tealist.plugin.reorder.ReorderSettings;
import dev.tealist.plugin.server.JsServerRows;
import dev.tealist.plugin.state.JsState;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.widget.table.TableOptionsReader;
import dev.tealist.widget.table.TableSettings;
import dev.tealist.widget.tree.TreePreview;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The functions of the JavaScript API. */
public final class Exports {
    static {
        Faults.useJavaScriptErrors();
    }

    private Exports() {}

    @JSExport
    public static JsList createList(JSObject host, JSObject options) {
        return new JsList(host, options, ImportedPlugins.forList());
    }

    @JSExport
    public static JsGrid createGrid(JSObject host, JSObject options) {
        return new JsGrid(host, options, ImportedPlugins.forAnyView());
    }

    @JSExport
    public static JsTable createTable(JSObject host, JSObject options) {
        return new JsTable(host, options, ImportedPlugins.forAnyView());
    }

    @JSExport
    public static JsTree createTree(JSObject host, JSObject options) {
        return new JsTree(host, options);
    }

    @JSExport
    public static JsCollection createCollection(JSObject items, JSObject options) {
        return new JsCollection(items, options);
    }

    @JSExport
    public static JsSelection addSelection(JSObject view, JSObject options) {
        return new JsSelection(Handles.view(view), new OptionReader("options", options));
    }

    @JSExport
    public static JsAddOn addReorder(JSObject view, JSObject options) {
        ViewParts<Value> parts = Handles.view(view);
        ReorderSettings settings = ReorderOptionsReader.read(new OptionReader("options", options));
        return new JsAddOn(ReorderPlugin.add(parts, settings)::close);
    }

    @JSExport
    public static JsAddOn addFind(JSObject view, JSObject options) {
        ViewParts<Value> parts = Handles.view(view);
        OptionReader option = new OptionReader("options", options);
        UserFunction text = option.requiredFunction("text");
        int limit = Checks.positive("limit", option.named("limit").count(FindPlugin.DEFAULT_LIMIT));
        option.warnOfUnknown();
        return new JsAddOn(new FindPlugin<>(parts, text::textOf, limit)::close);
    }

    @JSExport
    public static JsVirtualizer createVirtualizer(JSObject options) {
        return new JsVirtualizer(new OptionReader("options", options));
    }

    // The rest is for src/main/npm/core.js, which exports it under other names.

    @JSExport
    public static JsList createCoreList(JSObject host, JSObject options) {
        return new JsList(host, options, ImportedPlugins.forOwnRows());
    }

    @JSExport
    public static JsGrid createCoreGrid(JSObject host, JSObject options) {
        return new JsGrid(host, options, ImportedPlugins.forOwnRows());
    }

    @JSExport
    public static JsTable createCoreTable(JSObject host, JSObject options) {
        return new JsTable(host, options, ImportedPlugins.forOwnRows());
    }

    @JSExport
    public static JSObject loadingPlugin() {
        return Handles.expose(new JsLoading());
    }

    @JSExport
    public static JSObject groupsPlugin() {
        return Handles.expose(new JsGroups());
    }

    @JSExport
    public static JSObject followPlugin() {
        return Handles.expose(new JsFollow());
    }

    @JSExport
    public static JSObject animationPlugin() {
        return Handles.expose(new JsAnimation());
    }

    @JSExport
    public static JSObject statePlugin() {
        return Handles.expose(new JsState());
    }

    @JSExport
    public static JSObject serverRowsPlugin() {
        return Handles.expose(new JsServerRows());
    }

    // These are for src/main/npm/elements.js.

    @JSExport
    public static JsElement createElementLife(JSObject host, boolean isTable) {
        return new JsElement(Dom.asElement(host), isTable);
    }

    @JSExport
    public static void watchHistory() {
        Visit.watchHistory();
    }

    // And these are for the components.

    @JSExport
    public static JsList createComponentList(JSObject host, JSObject options) {
        return new JsList(host, options, new ImportedPlugins());
    }

    @JSExport
    public static JsGrid createComponentGrid(JSObject host, JSObject options) {
        return new JsGrid(host, options, new ImportedPlugins());
    }

    @JSExport
    public static JsTable createComponentTable(JSObject host, JSObject options) {
        return new JsTable(host, options, new ImportedPlugins());
    }

    @JSExport
    public static JsModel modelOf(JSObject options) {
        return new JsModel(options, new ViewSettings<>((row, item, index) -> {}, Value::unbox), items -> {});
    }

    /** For a table that sorts itself. */
    @JSExport
    public static JsModel sortedModelOf(JSObject options) {
        TableSettings<Value> settings = TableOptionsReader.defaults(options);
        TableOptionsReader.read(new OptionReader("options", options), settings);
        return new JsModel(options, settings, settings::arrange);
    }

    @JSExport
    public static JSObject previewTree(JSObject options, JSObject filter, JSObject first, int count) {
        return TreePreview.of(options, filter, first, count);
    }

    @JSExport
    public static boolean differsFromDefault(JSObject field) {
        return FormFields.differsFromDefault(Dom.asElement(field));
    }

    @JSExport
    public static void copyField(JSObject from, JSObject to) {
        FormFields.fill(Dom.asElement(to), FormFields.contentOf(Dom.asElement(from)));
    }

    @JSExport
    public static JSObject followTree(JSObject options, JSObject shown) {
        return TreePreview.follow(options, (NativeArray) shown);
    }

    @JSExport
    public static JSObject findKeys(JSObject rows, int oldCount, int count, JSObject keyAt) {
        NativeArray found = NativeArray.create();
        UserFunction key = UserFunction.of(keyAt);
        for (int index : Model.findKeys((NativeArray) rows, oldCount, count, other -> key.call(Js.of(other)))) {
            found.push(Js.of(index));
        }
        return found;
    }

    @JSExport
    public static JSObject frameworkPlugin(Framework framework) {
        return Handles.expose(new JsFramework(framework));
    }

    @JSExport
    public static void setSelectionOptions(JSObject view, JSObject selection, JSObject options) {
        Handles.asSelection(selection).configure(Handles.view(view), new OptionReader("options", options));
    }

    @JSExport
    public static String nameOfPlugin(JSObject plugin) {
        return Handles.plugin(plugin).name();
    }

    /** The function that a view reads this key or this column's field with. */
    @JSExport
    public static JSObject readerOf(JSObject field) {
        return UserFunction.ofProperty(field).function();
    }
}
