package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Value;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Takes in what htmx, Turbo and other scripts do to the rows in the page, and lets them find the rows that are not. */
final class Swaps extends Part<Value> {
    /** A swap may come this long after its message. */
    private static final double NAMED_MS = 10_000;

    private final ElementRows owner;
    private final RowLoader loader;
    private final Observer observer = Observer.ofMutations(Js.function(records -> takeChanges()));

    Swaps(ViewParts<Value> view, ElementRows owner, RowLoader loader) {
        super(view);
        this.owner = owner;
        this.loader = loader;
        observer.observeAttributes(elements.window(), "data-parked aria-rowindex aria-posinset");
        lifetime.add(() -> observer.disconnect());
        JSObject page = elements.host().getOwnerDocument();
        lifetime.listen(
                page, "turbo:before-stream-render", event -> bringIn(Js.get(Events.target(event), "outerHTML")));
        lifetime.listen(page, "htmx:beforeSwap", event -> bringIn(Js.get(Js.get(event, "detail"), "serverResponse")));
        lifetime.listen(page, "htmx:sseBeforeMessage", event -> bringIn(Js.get(Js.get(event, "detail"), "data")));
        lifetime.listen(page, "htmx:wsBeforeMessage", event -> bringIn(Js.get(Js.get(event, "detail"), "message")));
        // A script's own call of htmx.swap is not announced.
        lifetime.listen(page, "htmx:oobErrorNoTarget", event -> {
            if (bringIn(Js.get(Js.get(Js.get(event, "detail"), "content"), "outerHTML"))) {
                loader.refresh(() -> {});
            }
        });
        lifetime.listen(elements.window(), "htmx:afterSwap", event -> {
            owner.inPage()
                    .filter(row -> row.node != Events.target(event) && Dom.contains(row.node, Events.target(event)))
                    .forEach(ServerRow::markChanged);
            owner.recheck();
        });
        lifetime.handle(elements.window(), "turbo:before-morph-attribute", event -> {
            if (Entries.isEntered(Events.target(event))
                    && Text.matches(Js.toText(Js.get(Js.get(event, "detail"), "attributeName")), "^(value|checked)$")) {
                Events.cancel(event);
            }
        });
    }

    /** For a pass that comes before the observer's report. */
    void catchUp() {
        if (observer.takeRecords().getLength() > 0) {
            takeChanges();
        }
    }

    /** Parks the loaded rows that have an id which a swap or a stream in this message names. True if there are any. */
    private boolean bringIn(JSObject message) {
        Sequence<ServerRow> named = new Sequence<>();
        if (Js.is(message, "string") && Text.matches(Js.toText(message), "hx-swap-oob|<turbo-stream|^<\\w+[^>]* id=")) {
            JSObject words = wordsOf(message);
            owner.forEach(row -> {
                if (hasIdAmong(row.node, words)) {
                    named.add(row);
                }
            });
        }
        if (named.size() > 0) {
            catchUp();
            named.forEach(this::park);
            named.forEach(ServerRow::markChanged);
            owner.arrange();
        }
        return named.size() > 0;
    }

    private void park(ServerRow row) {
        row.namedUntil = Js.now() + NAMED_MS;
        owner.enter(row);
        Js.setTimeout(Js.function(unused -> owner.recheck()), NAMED_MS + 1);
    }

    /** Compares the window's children with the rows that the view has put there. */
    private void takeChanges() {
        if (passes.isDestroyed() || !Dom.contains(elements.host(), elements.window())) {
            return;
        }
        Sequence<ServerRow> known = owner.inPage().filter(row -> row.isInPage);
        Elements children = Elements.childrenOf(elements.window());
        int next = 0;
        for (int i = 0; i < children.getLength(); i++) {
            ServerRow row = ServerRow.of(children.get(i));
            ServerRow expected = next < known.size() ? known.get(next) : null;
            if (row.isInPage) {
                while (next < known.size() && known.get(next++) != row) {}
                relabelIfMorphed(row);
            } else if (expected != null
                    && isGone(expected)
                    && (Js.same(expected.key, row.key) || !expected.hasOwnKey() || !row.hasOwnKey())) {
                next++;
                swap(expected, row);
            } else {
                add(row, next == 0 ? null : known.get(next - 1), expected);
            }
        }
        known.filter(this::isGone).forEach(this::remove);
    }

    private boolean isGone(ServerRow row) {
        return row.isInPage && row.wasInserted && row.node.getParentNode() != elements.window();
    }

    /** A morph gives the element the server's attributes, and no others. */
    private void relabelIfMorphed(ServerRow row) {
        if (!row.isFromPage
                && !row.element.isPlaceholder()
                && !Events.matches(row.node, row.isParked ? "[data-parked]" : "[aria-rowindex],[aria-posinset]")) {
            rows.stopObserving(row.element);
            row.element = RowElement.forRow(row.node, row);
            row.setParked(row.isParked);
            owner.recheck();
            passes.request();
        }
    }

    private void swap(ServerRow old, ServerRow fresh) {
        Value item = old.index < 0 ? null : data.items().get(old.index);
        fresh.isFromScript = true;
        owner.replace(old, fresh);
        if (item != null && Js.same(ServerRow.of(item.value).key, old.key)) {
            editor.update(old.index, new Value(fresh.node));
        }
        owner.recheck();
        passes.request();
    }

    /** At either end of the window it goes to that end of the data, unless a message has named its neighbour. */
    private void add(ServerRow row, @Nullable ServerRow before, @Nullable ServerRow after) {
        ServerRow moved = owner.inPage().find(other -> Js.same(other.key, row.key));
        park(row);
        row.wasInserted = true;
        row.setParked(true);
        if (moved != null) {
            owner.replace(moved, row);
        }
        int index = before == null
                ? (after != null && after.namedUntil > Js.now() && !after.isFromScript ? after.index : 0)
                : after == null && (before.namedUntil <= Js.now() || before.isFromScript)
                        ? data.count()
                        : before.index + 1;
        row.isFromScript = true;
        loader.rowAdded(row, Math.max(0, index));
    }

    private void remove(ServerRow row) {
        if (row.index < 0 || row.element.isPlaceholder() || data.items().isEditable()) {
            owner.leave(row);
            owner.recheck();
        } else {
            // The server may still have the row, or not know yet.
            ServerRow gap = ServerRow.of(elements.createItem(data.settings().itemTag, false));
            gap.node.setAttribute("aria-hidden", "true");
            gap.node.getStyle().setCssText("height:0;min-height:0;margin:0;padding:0;border:0;overflow:hidden");
            gap.isGap = true;
            gap.html = row.html;
            swap(row, gap);
        }
        if (row.index >= 0 && !row.element.isPlaceholder()) {
            loader.rowRemoved(row);
        }
    }

    @JSBody(params = "text", script = "return new Set(text.split(new RegExp('[\\\\s\"\\'#=<>]')));")
    private static native JSObject wordsOf(JSObject text);

    @JSBody(
            params = {"row", "words"},
            script =
                    "return [row].concat(Array.from(row.querySelectorAll('[id]'))).some(function (e) { return e.id && words.has(e.id); });")
    private static native boolean hasIdAmong(HTMLElement row, JSObject words);
}
