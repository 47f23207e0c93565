package dev.tealist.plugin.framework;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.interop.Value;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A row's element that is a framework's. */
final class RenderedElement extends RowElement<Value> {
    private Framework.Entry entry;
    private Row<Value> row;
    private @Nullable HTMLElement header;
    private boolean discarded;

    RenderedElement(HTMLElement node, Framework.Entry entry, Row<Value> row) {
        super(node, Js.isText(entry.getType(), "placeholder"), new Object());
        this.entry = entry;
        this.row = row;
    }

    /** What it was rendered for. */
    Framework.Entry entry() {
        return entry;
    }

    /** The row that it was last given to. */
    Row<Value> row() {
        return row;
    }

    /** The group's header that stands before it. */
    @Nullable
    HTMLElement header() {
        return header;
    }

    void giveTo(Row<Value> next, Framework.Entry renderedFor, @Nullable HTMLElement headerBefore) {
        if (row != next) {
            leaveRow();
        }
        row = next;
        entry = renderedFor;
        header = headerBefore;
        row.element = this;
    }

    void leaveRow() {
        if (row.element == this) {
            row.element = null;
        }
    }

    /** Whether it has styles that no longer apply, and must be replaced. */
    boolean isDiscarded() {
        return discarded;
    }

    void discard() {
        discarded = true;
    }

    @Override
    public HTMLElement takeNode() {
        replaceNode(Dom.asElement(node().cloneNode(true)));
        return node();
    }
}
