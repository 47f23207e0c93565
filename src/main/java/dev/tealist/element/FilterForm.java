package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.SearchParams;
import dev.tealist.page.Cleanup;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The form that the attribute {@code filters} names. It is looked up at each use, as it may come later or be swapped. */
final class FilterForm {
    private static final double PAUSE_MS = 200;

    private final HTMLElement host;
    private final HTMLElement rows;
    private final Cleanup pause = new Cleanup();
    private boolean isBeingRead;

    /** What it has been set to, until the user changes it. */
    private @Nullable SearchParams written;

    /** {@code rows} holds the rows, whose fields may be in the same form. */
    FilterForm(HTMLElement host, HTMLElement rows) {
        this.host = host;
        this.rows = rows;
    }

    /** Calls {@code onChange} when the user pauses after a change. */
    void listen(Cleanup undo, Runnable onChange) {
        JSObject root = Dom.rootOf(host);
        Js.Handler wait = event -> {
            HTMLElement target = Events.target(event);
            if (form() != null && FormFields.formOf(target) == form() && !Dom.contains(rows, target)) {
                written = null;
                pause.run();
                pause.startTimer(onChange, PAUSE_MS);
            }
        };
        undo.listen(root, "input", wait);
        undo.listen(root, "change", wait);
        undo.listen(root, "reset", wait);
        undo.handle(root, "submit", event -> {
            if (goesNowhere(event)) {
                Events.cancel(event);
                onChange.run();
            }
        });
        undo.handle(root, "htmx:beforeRequest", event -> {
            JSObject detail = Js.get(event, "detail");
            if (Events.flag(detail, "boosted")
                    && goesNowhere(Js.get(Js.get(detail, "requestConfig"), "triggeringEvent"))) {
                Events.cancel(event);
            }
        });
        undo.add(pause);
    }

    /** What the browser would submit of the filters, as a query. */
    String read() {
        HTMLElement form = form();
        if (form == null) {
            return "";
        }
        Cleanup names = new Cleanup();
        // A field with no name is not submitted.
        Elements.fieldsOf(form)
                .filter(field -> field.hasAttribute("name") && !isFilter(field, form))
                .forEach(field -> names.setAttribute(field, "name", ""));
        isBeingRead = true;
        String query = SearchParams.ofForm(form).toQuery();
        isBeingRead = false;
        names.run();
        return query;
    }

    boolean isBeingRead() {
        return isBeingRead;
    }

    /** The names of the filters that the user can set, if this is their form, or for null in any case. */
    NativeArray namesIn(@Nullable HTMLElement other) {
        NativeArray names = NativeArray.create();
        controls()
                .filter(field -> other == null || other == form())
                .forEach(field -> names.push(Js.of(field.getAttribute("name"))));
        return names;
    }

    /** Sets the fields to these values. Hidden ones are the server's, and stay. */
    void write(SearchParams values) {
        fill(values, field -> Events.fire(field, "input", Js.undefined()));
        written = values;
    }

    /** A script that binds a field may have started since {@link #write}, and overwritten it. */
    void writeAgain() {
        if (written != null) {
            fill(written, field -> {
                Events.fire(field, "input", Js.undefined());
                Events.fire(field, "change", Js.undefined());
            });
        }
        written = null;
    }

    private void fill(SearchParams values, Elements.Action onChanged) {
        Elements all = controls();
        all.forEach(field -> {
            NativeArray own = values.getAll(field.getAttribute("name"));
            // Text fields may share a name.
            int place = all.filter(other -> Js.sameText(other.getAttribute("name"), field.getAttribute("name")))
                    .indexOf(field);
            boolean takesAll = FormFields.isBox(field) || Events.matches(field, "[multiple]");
            if (FormFields.write(field, takesAll ? own : own.slice(place, place + 1))) {
                onChanged.apply(field);
            }
        });
    }

    private Elements controls() {
        HTMLElement form = form();
        return form == null
                ? Elements.none()
                : Elements.fieldsOf(form)
                        .filter(
                                field -> isFilter(field, form)
                                        && Events.matches(
                                                field,
                                                "[name]:not(:disabled,button,fieldset,output,[type=hidden],[type=submit],[type=reset],[type=button])"));
    }

    /** A password has no place in an address, and a hidden field of a POST form may be a token. */
    private boolean isFilter(HTMLElement field, HTMLElement form) {
        return !Dom.contains(rows, field)
                && !Events.matches(field, Entries.SECRETS + ",[data-select-all]")
                && !(Events.matches(field, "[type=hidden]")
                        && Events.matches(form, "[method=post i],[hx-post],[data-hx-post]"));
    }

    /** Whether this event submits the form to no address of its own, which would only load the page again. */
    private boolean goesNowhere(JSObject event) {
        HTMLElement form = form();
        HTMLElement button = Js.isNil(event) ? null : Dom.related(event, "submitter");
        return form != null
                && !Js.isNil(event)
                && Events.target(event) == form
                && !Events.matches(form, "[action],[method=post i]")
                && !Dom.contains(form, host)
                && (button == null
                        || Js.isNil(button)
                        || !Events.matches(button, "[formaction],[formmethod],[formtarget]"));
    }

    private @Nullable HTMLElement form() {
        return host.hasAttribute("filters") ? findForm(host, host.getAttribute("filters")) : null;
    }

    @JSBody(
            params = {"host", "id"},
            script =
                    "var root = host.getRootNode(), form = root.getElementById && root.getElementById(id); return form instanceof HTMLFormElement ? form : null;")
    private static native @Nullable HTMLElement findForm(HTMLElement host, String id);
}
