package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.data.Items;
import dev.tealist.plugin.loading.LoadSettings;
import dev.tealist.spi.RowFeatures;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.Placeholder;
import dev.tealist.types.Callbacks.Renderer;
import org.jspecify.annotations.Nullable;

/** The options of a view whose rows or cells are each filled by one function. */
public abstract class RenderOptions<T, S extends RenderOptions<T, S>> extends ViewOptions<T, S> {
    RenderOptions(ViewSettings<T> settings, Items<T> items) {
        super(settings, items);
    }

    /** Fills a row, again whenever its item is another object. By default a row shows its item's string. */
    public S render(ElementAction<? super T> render) {
        renderIndexed((element, item, index) -> render.apply(element, item));
        settings.setRender(settings.render, false);
        return self();
    }

    /** Like {@link #render}, but a row is also rendered again when its index changes. */
    public S renderIndexed(Renderer<? super T> render) {
        RowFeatures.keepEdits(settings);
        settings.setRender((element, item, index) -> Guard.run(() -> render.render(element, item, index)), true);
        return self();
    }

    /**
     * Builds a row's inner structure once, given its {@link #kind}. This turns recycling on: rendering then gets
     * elements that have shown other items. Without it, rendering always gets a new element.
     */
    public S create(ElementAction<Object> create) {
        RowFeatures.keepEdits(settings);
        settings.create = Guard.action(create);
        return self();
    }

    /**
     * The host's ARIA role, such as "listbox", "menu", "feed" or "log". With it, the view gives no element a role of its
     * own. Null brings those back.
     */
    public S role(@Nullable String role) {
        settings.role = role;
        return self();
    }

    /** Each row's ARIA role. Like {@link #role}, it turns the view's own roles off. */
    public S itemRole(@Nullable String role) {
        settings.itemRole = role;
        return self();
    }

    /** Elements are recycled only within their kind. */
    public S kind(Classifier<? super T> kind) {
        settings.kind = Guard.classifier(kind);
        return self();
    }

    /** Called once when an element stops showing an item, closing the view included. */
    public S release(ElementAction<? super T> release) {
        settings.release = Guard.action(release);
        return self();
    }

    /** Fills a row whose page has not arrived, or that comes into view too fast. By default it shows a grey bar. */
    public S placeholder(Placeholder placeholder) {
        LoadSettings.edit(settings).placeholder = (element, index) -> Guard.run(() -> placeholder.fill(element, index));
        return self();
    }

    /** Above this many pixels a second, new rows are placeholders until the scrolling slows. */
    public S placeholderSpeed(double speed) {
        LoadSettings.edit(settings).placeholderSpeed = Checks.size("placeholderSpeed", speed);
        return self();
    }

    static <T> Renderer<T> asText() {
        return (element, item, index) -> Guard.run(() -> element.setTextContent(item.toString()));
    }
}
