package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.view.ViewHandle;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** What the handle of a tree shares with those of the other views. */
public abstract class JsAnyView {
    @JSExport
    @JSProperty
    public HTMLElement getHost() {
        return handle().host();
    }

    @JSExport
    @JSProperty
    public int getCount() {
        return handle().count();
    }

    @JSExport
    @JSProperty
    public JSObject getVisibleRange() {
        return UserFunction.toObject(handle().visibleRange());
    }

    @JSExport
    @JSProperty
    public boolean getScrolling() {
        return handle().isScrolling();
    }

    @JSExport
    @JSProperty
    public JSObject getItems() {
        NativeArray items = NativeArray.create();
        handle().forEachItem(item -> items.push(item.value));
        return items;
    }

    @JSExport
    public @Nullable HTMLElement elementAt(JSObject index) {
        return handle().elementAt(index(index));
    }

    @JSExport
    public int indexOfNode(JSObject node) {
        return Js.isNil(node) ? -1 : handle().indexOfNode(node);
    }

    @JSExport
    public void destroy() {
        handle().destroy();
    }

    abstract ViewHandle<Value> handle();

    static int index(JSObject index) {
        return Arguments.integer("index", index);
    }
}
