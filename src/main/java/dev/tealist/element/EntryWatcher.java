package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.SearchParams;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Follows what the user does in the rows and with their form, and saves that for Back. */
final class EntryWatcher extends Part<Value> {
    /** An invalid field whose row a search hides has no place to be scrolled to. */
    private static final String RULES = RowElement.PARKED_RULE
            + "[data-tealist] [data-parked][data-invalid]{display:block!important;position:fixed;top:50%;z-index:5;outline:solid;background:"
            + ViewElements.BACKGROUND + "}";

    private final ElementRows owner;
    private final SelectAll selectAll;
    private final Runnable save;

    /** Only a form's first invalid field is shown. */
    private final Cleanup invalid = new Cleanup();

    private boolean showsInvalid;

    EntryWatcher(ViewParts<Value> view, ElementRows owner, SelectAll selectAll, Runnable save) {
        super(view);
        this.owner = owner;
        this.selectAll = selectAll;
        this.save = save;
        HTMLElement window = elements.window();
        JSObject root = Dom.rootOf(window);
        elements.addRules(RULES, lifetime);
        lifetime.listen(window, "input", this::takeInput);
        lifetime.listen(window, "change", this::takeInput);
        lifetime.listen(
                window,
                "click",
                event -> owner.inPage().forEach(row -> row.isUsed |= Dom.contains(row.node, Events.target(event))));
        lifetime.listen(window, "focusout", event -> owner.recheck());
        lifetime.listen(window, "pointerup", event -> owner.recheck());
        lifetime.listen(window, "invalid", event -> showInvalid(Events.target(event)));
        // Only once the event is over is it known whether a listener has cancelled it.
        Js.Handler endUnlessCancelled = event -> lifetime.startTimer(
                () -> {
                    if (!Events.flag(event, "defaultPrevented")) {
                        endEntriesOf(Events.target(event));
                    }
                },
                0);
        lifetime.listen(root, "reset", endUnlessCancelled);
        lifetime.listen(root, "submit", endUnlessCancelled);
        lifetime.listen(root, "turbo:submit-end", event -> {
            if (Events.flag(Js.get(event, "detail"), "success")) {
                endEntriesOf(Events.target(event));
            }
        });
        lifetime.listen(root, "htmx:beforeOnLoad", event -> takeHtmxAnswer(Js.get(event, "detail")));
    }

    /** For each row with an id that has entries: its key, its id and its fields. */
    NativeArray save() {
        NativeArray saved = NativeArray.create();
        owner.inPage()
                .filter(row -> row.hasOwnKey() && Entries.areIn(row.node))
                .forEach(row -> saved.push(
                        NativeArray.of(row.key, Js.of(row.node.getAttribute("id")), Entries.save(row.node))));
        return saved;
    }

    /** Parks a stand-in for each saved row, until that is loaded. */
    void restore(NativeArray saved) {
        saved.forEach(one -> {
            NativeArray parts = (NativeArray) one;
            ServerRow row = ServerRow.of(elements.createItem(data.settings().itemTag, false));
            row.key = parts.get(0);
            Dom.putAttribute(row.node, "id", Js.isNil(parts.get(1)) ? null : Js.toText(parts.get(1)));
            Entries.restore((NativeArray) parts.get(2), row.node);
            owner.enter(row);
        });
    }

    private void takeInput(JSObject event) {
        HTMLElement field = Events.target(event);
        if (selectAll.covers(field)) {
            selectAll.takeTick(field);
        } else {
            Entries.mark(field);
        }
        passes.requestFrame();
    }

    /** A button in a row sends the whole form around it, but its answer is only about the fields of that row, less its ticks. */
    private void takeHtmxAnswer(JSObject detail) {
        JSObject request = Js.get(detail, "requestConfig");
        HTMLElement source = Dom.asElement(Js.get(request, "elt"));
        ServerRow row = owner.containing(source);
        SearchParams sent = (SearchParams) Js.get(request, "formData");
        if (Js.number(Js.get(detail, "xhr"), "status") >= 400 || Js.isNil(sent)) {
            return;
        }
        Elements.Test isSent = field -> sent.has(field.getAttribute("name"));
        if (row != null) {
            end(field -> Dom.contains(row.node, field)
                    && (field == source
                            || Dom.contains(source, field)
                            || (isSent.passes(field) && !FormFields.isBox(field))));
        } else if (Events.matches(source, "form,[type=submit],form button:not([type])")) {
            endEntriesOf(Events.matches(source, "form") ? source : FormFields.formOf(source));
        }
    }

    private void endEntriesOf(@Nullable HTMLElement form) {
        selectAll.clearIfOf(form);
        end(field -> FormFields.formOf(field) == form);
    }

    private void end(Elements.Test isOver) {
        owner.inPage()
                .forEach(row -> Entries.fieldsIn(row.node)
                        .filter(isOver)
                        .filter(Entries::isEntered)
                        .forEach(field -> {
                            Entries.settle(field);
                            row.markChanged();
                        }));
        owner.recheck();
        save.run();
    }

    /** The browser is about to point at the field, which it can do only if that is displayed. */
    private void showInvalid(HTMLElement field) {
        ServerRow row = showsInvalid ? null : owner.containing(field);
        if (row == null) {
            return;
        }
        showsInvalid = true;
        invalid.run();
        if (row.isParked && row.index >= 0) {
            scrolling.reveal(row.index);
            passes.flush();
        } else if (row.isParked) {
            invalid.setAttribute(row.node, "data-invalid", "");
            invalid.listen(row.node, "focusout", event -> invalid.run());
        }
        Js.requestFrame(Js.function(unused -> {
            showsInvalid = false;
            if (!Events.matches(row.node, ":focus-within")) {
                invalid.run();
            }
        }));
    }
}
