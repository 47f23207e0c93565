package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.plugin.animation.JsAnimation;
import dev.tealist.plugin.follow.JsFollow;
import dev.tealist.plugin.framework.JsFramework;
import dev.tealist.plugin.groups.JsGroups;
import dev.tealist.plugin.loading.JsLoading;
import dev.tealist.plugin.server.JsServerRows;
import dev.tealist.plugin.server.Takeover;
import dev.tealist.plugin.state.JsState;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.RowFeatures;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.ViewOptionsReader;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** The plugins that a view has been given. An option or a method of any other throws an error that names the import. */
final class ImportedPlugins {
    private final Sequence<JsPlugin> plugins = new Sequence<>();
    private HostReader hostReader = (host, settings) -> readFramework(settings);

    private interface HostReader {
        void read(HTMLElement host, ViewSettings<Value> settings);
    }

    /** For a view that makes its own rows, or takes over those in its host. */
    static ImportedPlugins forOwnRows() {
        ImportedPlugins plugins = new ImportedPlugins();
        plugins.hostReader = (host, settings) -> {
            RowFeatures.usePool(settings);
            RowFeatures.keepEdits(settings);
            if (!plugins.readFramework(settings) && Takeover.isNeeded(host)) {
                plugins.require(JsServerRows.NAME, "a host that holds rows")
                        .read(new OptionReader("options", Js.undefined()), settings);
            }
        };
        return plugins;
    }

    /** All that a grid or a table can use. */
    static ImportedPlugins forAnyView() {
        return forOwnRows()
                .with(new JsLoading())
                .with(new JsGroups())
                .with(new JsState())
                .with(new JsServerRows());
    }

    static ImportedPlugins forElement() {
        return new ImportedPlugins().with(new JsLoading()).with(new JsState());
    }

    static ImportedPlugins forList() {
        return forAnyView().with(new JsFollow()).with(new JsAnimation());
    }

    /** Reads {@code plugins}, and then the plugins' options that every view has. */
    void read(OptionReader option, ViewSettings<Value> settings) {
        add(option);
        read(JsLoading.NAME, JsLoading.OPTIONS, option, settings);
        read(JsGroups.NAME, JsGroups.OPTIONS, option, settings);
        if (option.isSet("initial") && ViewOptionsReader.isSavedState(option.value())) {
            require(JsState.NAME, "a saved state or an initial key").read(option, settings);
        }
    }

    /** Reads {@code plugins} alone. */
    ImportedPlugins add(OptionReader option) {
        option.named("plugins").array("an array of plugins").forEach(plugin -> with(Handles.plugin(plugin)));
        return this;
    }

    /** Hands the options with these comma-separated names to that plugin. */
    void read(String plugin, String names, OptionReader all, ViewSettings<Value> settings) {
        OptionReader option = all.pick(names);
        // An option that is undefined asks for its default, which needs no plugin.
        String needed = option == null ? null : option.firstNameSet();
        JsPlugin reader = needed == null ? find(plugin) : require(plugin, needed);
        if (option != null && reader != null) {
            reader.read(option, settings);
        }
    }

    void readHost(HTMLElement host, ViewSettings<Value> settings) {
        hostReader.read(host, settings);
    }

    /** True if a framework renders the view. */
    boolean readFramework(ViewSettings<Value> settings) {
        JsPlugin framework = find(JsFramework.NAME);
        if (framework != null) {
            framework.read(new OptionReader("options", Js.undefined()), settings);
        }
        return framework != null;
    }

    /** {@code user} is what needs the plugin, for the error. */
    JsPlugin require(String name, String user) {
        JsPlugin plugin = find(name);
        return plugin == null ? throwMissing(name, user) : plugin;
    }

    private ImportedPlugins with(JsPlugin plugin) {
        if (find(plugin.name()) == null) {
            plugins.add(plugin);
        }
        return this;
    }

    private @Nullable JsPlugin find(String name) {
        return plugins.find(plugin -> Js.sameText(plugin.name(), name));
    }

    @JSBody(
            params = {"name", "user"},
            script = "throw new TypeError('tealist: ' + user + ' needs a plugin: import { ' + name"
                    + " + \" } from 'tealist/core', and add it to the plugins option\");")
    private static native JsPlugin throwMissing(String name, String user);
}
