package dev.tealist.plugin.framework;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.interop.Value;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A drag-and-drop library such as dnd-kit previews a move with transforms, and removes them on the drop, in the render that
 * has the new order. This plugin notices that, and keeps the scroll offset in place of the anchor so that nothing jumps.
 */
final class SlidRows extends Plugin<Value> {
    private NativeArray slid = NativeArray.create();

    /** NaN unless the edit that is under way is such a drop. */
    private double positionToKeep = Double.NaN;

    SlidRows(ViewParts<Value> view) {
        super(view, Rank.SLID_ROWS);
    }

    /** Call it before the framework renders other items. A transform may be on a row, or on the component inside it. */
    void note() {
        slid = NativeArray.create();
        list.forEachElement(row -> {
            noteIfSlid(row.node());
            noteIfSlid(Dom.related(row.node(), "firstElementChild"));
        });
    }

    @Override
    public void followEdit(Change change, @Nullable Items<Value> old) {
        boolean isDrop = slid.any(element -> !hasTransform(element));
        slid = NativeArray.create();
        positionToKeep = isDrop && change.added == change.removed ? navigator.position() : Double.NaN;
    }

    @Override
    public void afterEdit(Change change) {
        if (!Double.isNaN(positionToKeep)) {
            int index = navigator.anchor().index();
            navigator.setAnchor(index, sizes.offsetOf(index) - positionToKeep);
        }
    }

    private void noteIfSlid(@Nullable HTMLElement element) {
        if (element != null && hasTransform(element)) {
            slid.push(element);
        }
    }

    private static boolean hasTransform(JSObject element) {
        return Js.isTruthy(Js.get(Js.get(element, "style"), "transform"));
    }
}
