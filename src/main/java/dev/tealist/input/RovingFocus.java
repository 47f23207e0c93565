package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The row that the keyboard is on. It is the view's one tab stop, and has the real focus while the view does. Keys
 * that go to anything inside a row are left alone.
 */
public abstract class RovingFocus<T> extends Plugin<T> {

    private int index = -1;

    private boolean wantsFocus;
    /** What had the focus when the view came to want it. */
    private @Nullable HTMLElement focusedBefore;

    private final FocusMode<T> defaultMode;
    private FocusMode<T> mode;
    private RowChoice choice = new RowChoice();
    private final Cleanup whileTabbing = new Cleanup();

    /** A selected row out of sight at which Tab enters the view, or -1. */
    private int entry = -1;

    protected RovingFocus(ViewParts<T> view) {
        super(view, Rank.FOCUS);
        defaultMode = new FocusMode<>(view);
        mode = defaultMode;
        HTMLElement host = elements.host();
        cleanup.setAttribute(host, "tabindex", "-1");
        cleanup.handle(host, "keydown", event -> {
            int row = rows.indexOfNode(Events.target(event));
            boolean ours = Events.target(event) == host || takesKeysFrom(Events.target(event), row);
            if (ours
                    && data.count() > 0
                    && !Events.flag(event, "defaultPrevented")
                    && keyPressed(event, row < 0 ? tabStop() : row)) {
                Events.cancel(event);
            }
        });
        cleanup.listen(elements.spacer(), "focusin", event -> {
            int row = rows.indexOfNode(Events.target(event));
            index = row < 0 || wantsFocus ? index : row;
            if (row >= 0 && row == entry) {
                scrolling.reveal(row);
            }
            entry = -1;
        });
        // On the window, it comes after the page's own handlers, which may move the focus themselves.
        elements.links()
                .add(
                        cleanup,
                        undo -> undo.handle(Dom.windowOf(host), "keydown", event -> {
                            if (Events.isTab(event) && !Events.flag(event, "defaultPrevented") && choice.selects()) {
                                prepareForTab();
                            }
                        }));
    }

    /** Whether keys that go to this element of that row are the view's, and not a control's. */
    public final boolean takesKeysFrom(HTMLElement target, int row) {
        HTMLElement element = row < 0 ? null : rows.elementAt(row);
        return element != null && mode.takesKeysFrom(target, element);
    }

    /** Null brings back the default. */
    public final void setMode(@Nullable FocusMode<T> next) {
        mode.remove();
        mode = next == null ? defaultMode : next;
        passes.request();
    }

    final boolean isPopup() {
        return mode.isPopup();
    }

    /** No row is the keyboard's any more. */
    final void leaveRows() {
        index = -1;
        passes.request();
    }

    public final void setChoice(RowChoice next) {
        choice = next;
    }

    public final RowChoice choice() {
        return choice;
    }

    /** True if the key was for it. */
    public abstract boolean keyPressed(JSObject event, int row);

    /** The row that takes over when the focused one has gone. It may be outside the data. */
    public int successor(Change change) {
        return change.added > 0 ? Math.min(index, change.start + change.added - 1) : change.start;
    }

    /** The selection has been set by code, and so says again where Tab enters the view. */
    public final void forgetPlace() {
        if (!wantsFocus && !Dom.contains(elements.host(), Dom.focusedNear(elements.host()))) {
            index = -1;
            entry = -1;
        }
    }

    /** Focuses a row, and scrolls as little as it takes to show it. */
    public final void goTo(int row) {
        focusRow(row);
        scrolling.reveal(row);
    }

    public final void focusRow(int row) {
        index = row;
        wantsFocus = true;
        focusedBefore = Dom.activeElement(elements.host());
        passes.request();
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        entry = -1;
        HTMLElement titles = elements.titleRow();
        if ((change.reorders() || change.replacesAll())
                && titles != null
                && Dom.contains(titles, Dom.focusedNear(titles))) {
            // After a sort from the keyboard, Tab goes on to the rows in sight.
            index = -1;
        }
        if (index >= 0) {
            int moved = change.newIndex(index);
            index = moved == Change.GONE ? Math.min(Math.max(0, successor(change)), data.count() - 1) : moved;
            rows.setFocusSuccessor(moved == Change.GONE ? index : -1);
        }
    }

    @Override
    public void beforeLayout(Update update) {
        if (wantsFocus ? hasPageMovedFocus() : update.isEdit()) {
            // An edited row may also have followed its key to another page of a source.
            HTMLElement focused = Dom.focusedNear(elements.host());
            int row = focused == null ? -1 : rows.indexOfNode(focused);
            index = row < 0 ? index : row;
            wantsFocus = false;
        }
        rows.keep(index);
        rows.keep(entry);
    }

    @Override
    public void decorateRows() {
        mode.markRows(tabStop());
    }

    @Override
    public void afterPass(Update update) {
        HTMLElement element = wantsFocus ? rows.elementAt(index) : null;
        // A row whose page is still to come will get another element.
        Row<T> row = element == null ? null : list.at(index);
        wantsFocus = row != null && row.isPlaceholder();
        if (element != null) {
            mode.moveFocusTo(element);
            focusedBefore = Dom.activeElement(elements.host());
        }
        if (!passes.isDestroyed()) {
            mode.afterPass(tabStop());
        }
    }

    @Override
    public void destroy() {

        whileTabbing.run();
        mode.remove();
    }

    /** -1 until the user has been in the view. */
    public int index() {
        return index;
    }

    /** As a listener for the selection may. A render that has put the focus back into its row does not count. */
    private boolean hasPageMovedFocus() {
        HTMLElement active = Dom.activeElement(elements.host());
        return active != null
                && active != focusedBefore
                && (focusedBefore == null || Dom.isConnected(focusedBefore) || !Dom.contains(elements.host(), active));
    }

    /** The browser moves the focus right after the key's listeners, to the next element that is not inert. */
    private void prepareForTab() {
        whileTabbing.run();
        if (index < 0 && entry < 0 && data.count() > 0 && passes.isDisplayed() && !isPopup()) {
            entry = choice.isSelected(Math.min(tabStop(), data.count() - 1)) ? -1 : choice.firstSelected();
            if (entry >= 0) {
                passes.request();
                passes.flushForInput();
            }
        }
        mode.limitTab(tabStop(), whileTabbing);
        whileTabbing.listen(elements.host().getOwnerDocument(), "focusin", event -> whileTabbing.run());
        whileTabbing.startTimer(whileTabbing, 0);
    }

    private int tabStop() {
        if (index >= 0) {
            return index;
        }
        for (int row = rows.range().first(); row <= Math.min(rows.range().last(), data.count() - 1); row++) {
            if (row >= navigator.baseIndex() && choice.isSelected(row)) {
                return row;
            }
        }
        return entry >= 0
                ? entry
                : Math.max(
                        rows.range().first(),
                        Math.min(navigator.baseIndex(), rows.range().last()));
    }
}
