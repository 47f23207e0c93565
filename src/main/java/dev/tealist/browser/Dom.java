package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Elements, their styles and their events. */
public final class Dom {
    private Dom() {}

    @JSBody(params = "v", script = "return v != null && v.nodeType === 1;")
    public static native boolean isElement(@Nullable JSObject v);

    /** In place of a cast, which TeaVM's strict mode would refuse for a text, for SVG and for another frame's elements. */
    @JSBody(params = "node", script = "return node;")
    public static native HTMLElement asElement(JSObject node);

    @JSBody(params = "selector", script = "try { return document.querySelector(selector); } catch (e) { return null; }")
    public static native JSObject find(JSObject selector);

    @JSBody(params = "tag", script = "try { return !!document.createElement(tag); } catch (e) { return false; }")
    public static native boolean isTagName(String tag);

    @JSBody(params = "e", script = "return e.ownerDocument.defaultView || window;")
    public static native JSObject windowOf(HTMLElement e);

    @JSBody(params = "e", script = "return e.ownerDocument.scrollingElement || e.ownerDocument.documentElement;")
    public static native HTMLElement pageScrollerOf(HTMLElement e);

    /** The parent that lays it out, through slots and shadow roots. */
    @JSBody(params = "e", script = "return e.assignedSlot || e.parentElement || e.getRootNode().host || null;")
    public static native @Nullable HTMLElement layoutParent(HTMLElement e);

    /** The parent node, or the host of a shadow root. */
    @JSBody(params = "n", script = "return n.parentNode || (n.nodeType === 11 && n.host) || null;")
    public static native @Nullable JSObject parent(JSObject n);

    @JSBody(params = "e", script = "return e.getRootNode();")
    public static native JSObject rootOf(HTMLElement e);

    /** It keeps a text node that is there, and with it a selection of the same text. */
    @JSBody(
            params = {"e", "text"},
            script =
                    "var node = e.firstChild;"
                            + "if (!node || node.nodeType !== 3 || node.nextSibling) e.textContent = text; else if (node.data !== text) node.data = text;")
    public static native void setText(HTMLElement e, String text);

    /** Follows a property that holds an element or null. */
    @JSBody(
            params = {"n", "name"},
            script = "return n[name];")
    public static native @Nullable HTMLElement related(JSObject n, String name);

    @JSBody(
            params = {"e", "selector"},
            script = "return e.closest(selector);")
    public static native @Nullable HTMLElement closest(HTMLElement e, String selector);

    @JSBody(
            params = {"e", "n"},
            script = "return e.contains(n);")
    public static native boolean contains(JSObject e, @Nullable JSObject n);

    @JSBody(params = "e", script = "return e.isConnected;")
    public static native boolean isConnected(HTMLElement e);

    /** Whether it is laid out, even if with no size. */
    @JSBody(params = "e", script = "return e.getClientRects().length > 0;")
    public static native boolean hasBox(HTMLElement e);

    @JSBody(params = "e", script = "e.remove();")
    public static native void remove(HTMLElement e);

    /** Where the browser can, a child that is moved keeps its state: its focus, its iframes, its animations. */
    @JSBody(
            params = {"parent", "e", "next"},
            script =
                    "var keepsState = parent.moveBefore && e.isConnected && parent.isConnected && e.ownerDocument === parent.ownerDocument;"
                            + "parent[keepsState ? 'moveBefore' : 'insertBefore'](e, next);")
    public static native void insertBefore(JSObject parent, HTMLElement e, @Nullable JSObject next);

    @JSBody(
            params = {"e", "old", "names"},
            script =
                    "var list = e.classList, words = new RegExp('\\\\S+', 'g');"
                            + "list.remove.apply(list, old.match(words) || []); list.add.apply(list, names.match(words) || []);")
    public static native void swapClasses(HTMLElement e, String old, String names);

    @JSBody(
            params = {"e", "name", "v"},
            script = "e.setAttribute(name, v);")
    public static native void setAttribute(HTMLElement e, String name, double v);

    @JSBody(
            params = {"e", "name", "v"},
            script = "e.style[name] = v;")
    public static native void style(HTMLElement e, String name, String v);

    @JSBody(
            params = {"e", "name", "v"},
            script = "e.style[name] = v + 'px';")
    public static native void stylePx(HTMLElement e, String name, double v);

    @JSBody(
            params = {"e", "f", "v"},
            script = "e.style.transform = f + '(' + v + 'px)';")
    public static native void translate(HTMLElement e, String f, double v);

    /** 0 if it is absent. */
    @JSBody(
            params = {"e", "name"},
            script = "return +e.getAttribute(name);")
    public static native double numberAttribute(JSObject e, String name);

    /** Null removes it. */
    @JSBody(
            params = {"e", "name", "v"},
            script = "v == null ? e.removeAttribute(name) : e.setAttribute(name, v);")
    public static native void putAttribute(HTMLElement e, String name, @Nullable String v);

    @JSBody(params = "e", script = "return getComputedStyle(e);")
    public static native JSObject computedStyle(HTMLElement e);

    public static double pixelRatioOf(HTMLElement e) {
        return Js.number(windowOf(e), "devicePixelRatio");
    }

    /** How much wider it is painted than it is laid out. */
    public static double scaleOf(HTMLElement e) {
        double painted = Js.number(e.getBoundingClientRect(), "width");
        return Math.abs(painted - e.getOffsetWidth()) < 1 ? 1 : painted / e.getOffsetWidth();
    }

    public static boolean isRightToLeft(HTMLElement e) {
        return Js.isText(Js.get(computedStyle(e), "direction"), "rtl");
    }

    /** 0 for a keyword such as auto. */
    @JSBody(
            params = {"style", "name"},
            script = "return parseFloat(style[name]) || 0;")
    public static native double length(JSObject style, String name);

    /**
     * Like {@link #length}, for a scroll padding that may have percentages, also inside {@code calc()} or {@code max()}. The
     * browser works it out, in a property of {@code probe} that has no effect.
     */
    @JSBody(
            params = {"style", "name", "whole", "probe"},
            script = "var value = style[name]; if (!value.includes('%')) return parseFloat(value) || 0;"
                    + "var slot = name.replace('Padding', 'Margin'); probe.style[slot] = value.replace(new RegExp('([\\\\d.]+)%', 'g'),"
                    + " function (all, share) { return share * whole / 100 + 'px'; });"
                    + "return parseFloat(getComputedStyle(probe)[slot]) || 0;")
    public static native double resolveLength(JSObject style, String name, double whole, HTMLElement probe);

    @JSBody(
            params = {"e", "method", "options"},
            script = "e[method] && e[method](options);")
    public static native void scroll(HTMLElement e, String method, JSObject options);

    /** Listeners capture, so that a row cannot hide an event, and are passive, so that scrolling never waits. */
    @JSBody(
            params = {"t", "type", "f"},
            script = "t.addEventListener(type, f, { capture: true, passive: true });")
    public static native void listen(JSObject t, String type, JSObject f);

    @JSBody(
            params = {"t", "type", "f"},
            script = "t.removeEventListener(type, f, { capture: true });")
    public static native void unlisten(JSObject t, String type, JSObject f);

    @JSBody(params = "e", script = "return e.getRootNode().activeElement || null;")
    public static native @Nullable HTMLElement focusedNear(HTMLElement e);

    /** What has the focus, inside any open shadow root. */
    @JSBody(
            params = "e",
            script =
                    "var a = e.getRootNode().activeElement; while (a && a.shadowRoot && a.shadowRoot.activeElement) a = a.shadowRoot.activeElement; return a || null;")
    public static native @Nullable HTMLElement innermostFocus(HTMLElement e);

    /** What has the focus anywhere in the page. Null if nothing does. */
    @JSBody(
            params = "e",
            script =
                    "var a = e.getRootNode().activeElement || e.ownerDocument.activeElement; return a === e.ownerDocument.body ? null : a;")
    public static native @Nullable HTMLElement activeElement(HTMLElement e);

    /** Like {@link #contains}, through shadow roots. */
    public static boolean holds(JSObject outer, JSObject node) {
        JSObject step = node;
        while (step != null && step != outer) {
            step = parent(step);
        }
        return step != null;
    }

    /** Focuses it without scrolling. Browsers on Android ignore {@code preventScroll}, so any scroll is undone. */
    public static void focusInPlace(HTMLElement e) {
        focusInside(layoutParent(e), e);
    }

    private static void focusInside(@Nullable HTMLElement ancestor, HTMLElement e) {
        if (ancestor == null) {
            focus(e);
            return;
        }
        double top = Js.number(ancestor, "scrollTop");
        double left = Js.number(ancestor, "scrollLeft");
        focusInside(layoutParent(ancestor), e);
        if (top != Js.number(ancestor, "scrollTop") || left != Js.number(ancestor, "scrollLeft")) {
            jumpTo(ancestor, top, left);
        }
    }

    @JSBody(params = "e", script = "e.focus({ preventScroll: true });")
    private static native void focus(HTMLElement e);

    @JSBody(
            params = {"e", "top", "left"},
            script = "e.scrollTo({ top: top, left: left, behavior: 'instant' });")
    private static native void jumpTo(HTMLElement e, double top, double left);

    @JSBody(params = "e", script = "return [e].concat(Array.from(e.querySelectorAll('*')));")
    public static native Elements subtree(HTMLElement e);

    /** Only Chromium has a selection for each shadow root. */
    @JSBody(
            params = "e",
            script = "var root = e.getRootNode(); return (root.getSelection ? root : e.ownerDocument).getSelection();")
    public static native JSObject selectionNear(HTMLElement e);

    /** The selected range, or null if nothing is selected. WebKit tells of one in a shadow root only if it is asked to. */
    @JSBody(
            params = "e",
            script = "var root = e.getRootNode(), s = (root.getSelection ? root : e.ownerDocument).getSelection();"
                    + "var range = s && s.rangeCount > 0 && s.getRangeAt(0);"
                    + "if (s && (!range || range.collapsed) && root.host && s.getComposedRanges) {"
                    + " var found; try { found = s.getComposedRanges({ shadowRoots: [root] })[0]; } catch (error) { found = s.getComposedRanges(root)[0]; }"
                    + " range = found && new Range();"
                    + " if (found) { range.setStart(found.startContainer, found.startOffset); range.setEnd(found.endContainer, found.endOffset); } }"
                    + "return range && !range.collapsed ? range : null;")
    public static native @Nullable JSObject selectedRange(HTMLElement e);

    @JSBody(
            params = {"range", "e"},
            script = "return !!range && range.intersectsNode(e);")
    public static native boolean selects(@Nullable JSObject range, HTMLElement e);

    /** False in a DOM that is written in JavaScript, such as jsdom. TeaVM would copy a single statement to each caller. */
    @JSBody(script = "var source = String(document.constructor); return source.includes('[native code]');")
    public static native boolean hasLayout();

    /**
     * What the last view in this host has left on it: true while it lives. The name is a shared symbol, so that separately
     * compiled copies of the library see each other's views.
     */
    @JSBody(params = "e", script = "return e[Symbol.for('tealist')];")
    public static native JSObject markOf(HTMLElement e);

    @JSBody(
            params = {"e", "inUse"},
            script = "e[Symbol.for('tealist')] = inUse;")
    public static native void mark(HTMLElement e, boolean inUse);

    /** Text that differs when the inner size of either element does. */
    @JSBody(
            params = {"a", "b"},
            script = "return [a.clientWidth, a.clientHeight, b.clientWidth, b.clientHeight].join();")
    public static native String innerSizes(HTMLElement a, HTMLElement b);

    /** Through slots and shadow roots. An element that is not in the page yet may still be put anywhere. */
    public static boolean isAround(JSObject outer, HTMLElement e) {
        HTMLElement step = e;
        while (step != null && step != outer) {
            step = layoutParent(step);
        }
        return step != null || !isConnected(e);
    }

    /** A row's box on the screen, as it would be with no transform of its own. Its parent is positioned. */
    @JSBody(
            params = "e",
            script =
                    "var p = e.parentNode, box = p.getBoundingClientRect(), k = box.width / p.offsetWidth; "
                            + "return new DOMRect(box.x + k * e.offsetLeft, box.y + k * e.offsetTop, k * e.offsetWidth, k * e.offsetHeight);")
    public static native JSObject laidOutBox(HTMLElement e);

    /** Cancels those that tealist has started on this element. */
    @JSBody(
            params = "e",
            script = "e.getAnimations().forEach(function (one) { if (one.id === 'tealist') one.cancel(); });")
    public static native void cancelAnimations(HTMLElement e);

    @JSBody(params = "selection", script = "selection && selection.removeAllRanges();")
    public static native void clearSelection(JSObject selection);

    /** An element with none is given one. It is random, because two copies of the library may share a page. */
    @JSBody(params = "e", script = "return e.id || (e.id = 'tealist-' + Math.random().toString(36).slice(2));")
    public static native String idOf(HTMLElement e);

    /** Null removes it. It writes only if that changes it, and then returns true. */
    public static boolean updateAttribute(HTMLElement e, String name, @Nullable String value) {
        boolean changes = !Js.sameText(e.getAttribute(name), value);
        if (changes) {
            putAttribute(e, name, value);
        }
        return changes;
    }

    public static boolean updateAttribute(HTMLElement e, String name, double value) {
        return updateAttribute(e, name, Text.of(value));
    }

    /** For an attribute with no value. */
    public static boolean updateFlag(HTMLElement e, String name, boolean isSet) {
        return updateAttribute(e, name, isSet ? "" : null);
    }

    public static boolean isPageLoading(HTMLElement inPage) {
        return !Js.isText(Js.get(inPage.getOwnerDocument(), "readyState"), "complete");
    }
}
