package dev.tealist.plugin.framework;

import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Value;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The rows of a component's render, for props that the view does not have yet: on a server, in the first render, and with new items. It
 * needs no DOM and changes nothing, so a render may be dropped or repeated.
 */
public final class Model {
    private final ViewSettings<Value> settings;
    private final Items<Value> items;
    private final NativeArray entries = NativeArray.create();

    public Model(ViewSettings<Value> settings, Items<Value> items) {
        this.settings = settings;
        this.items = items;
    }

    /** This many rows where the view opens, after any pinned ones. {@code initial} is "end", or has an index or a key. */
    public NativeArray first(JSObject initial, int count, int perLine) {
        JSObject key = Js.get(initial, "key");
        double index = Js.isText(initial, "end")
                ? items.size() - count
                : Js.isNil(key)
                        ? Js.number(initial, "index")
                        : items.isGenerated() ? Js.toDouble(key) : items.find(other -> Js.same(keyAt(other), key));
        int row = (int) Math.max(0, Math.min(index, items.size() - 1));
        int from = row - row % perLine;
        addRows(0, Math.min(from, groups().pinnedCount()), -1);
        addRows(from, (double) from + count, Js.isText(initial, "end") ? -1 : from);
        return entries;
    }

    /**
     * The rows that show, less those whose items have gone, in their new order. Up to {@code room} new rows are added between them, and
     * at an edge of the data that was in the page.
     */
    public NativeArray follow(NativeArray shown, int oldCount, int room, int perLine, boolean keepsOrder) {
        int[] indexes = items.isGenerated() ? null : findKeys(shown, oldCount, items.size(), this::keyAt);
        Sequence<Followed> found = new Sequence<>();
        boolean atStart = false;
        boolean atEnd = false;
        for (int i = 0; i < shown.getLength(); i++) {
            Framework.Entry entry = (Framework.Entry) shown.get(i);
            Followed row = new Followed(entry, indexes == null ? entry.getIndex() : indexes[i]);
            atStart |= !row.isParked && entry.getIndex() == 0;
            atEnd |= !row.isParked && entry.getIndex() == oldCount - 1;
            if (row.index >= 0 && row.index < items.size()) {
                found.add(row);
            }
        }
        if (keepsOrder) {
            found.forEach(row -> addRow(row.index, row.entry.getIndex(), row.entry));
            return entries;
        }
        found.sortBy(row -> row.index);
        int left = room;
        int next = 0;
        for (int i = 0; i < found.size(); i++) {
            Followed row = found.get(i);
            int lineStart = row.index - row.index % perLine;
            boolean joins = (i > 0 || atStart) && row.index - next <= left;
            int from = row.isParked
                    ? row.index
                    : joins ? next : Math.max(next, i == 0 && atStart ? row.index - left : lineStart);
            left = Math.max(0, left - (row.index - from));
            int runStart = i > 0 && from == next ? -1 : from;
            addRows(from, row.index, runStart);
            if (!row.isParked) {
                addHeader(row.index, Events.flag(row.entry, "hasHeader") ? runStart : -1);
            }
            addRow(row.index, row.index, row.entry);
            next = row.index + 1;
        }
        addRows(next, atEnd && found.size() > 0 ? (double) next + left : next, -1);
        return entries;
    }

    /** Where these rows' keys are in new data, or -1. They have mostly stayed or shifted together, so it seldom has to scan. */
    public static int[] findKeys(NativeArray rows, int oldCount, int count, Keys keys) {
        int[] indexes = new int[rows.getLength()];
        JSMap<JSObject, JSObject> missing = new JSMap<>();
        JSMap<JSObject, JSObject> taken = new JSMap<>();
        for (int place = 0; place < indexes.length; place++) {
            JSObject key = Js.get(rows.get(place), "key");
            indexes[place] = -1;
            for (int guess = 0; guess < 2 && indexes[place] < 0; guess++) {
                int index = (int) Js.number(rows.get(place), "index") + guess * (count - oldCount);
                indexes[place] = index >= 0 && index < count && !taken.has(Js.of(index)) && Js.same(keys.at(index), key)
                        ? index
                        : -1;
            }
            (indexes[place] < 0 ? missing : taken).set(indexes[place] < 0 ? key : Js.of(indexes[place]), Js.of(place));
        }
        for (int index = 0; Js.number(missing, "size") > 0 && index < count; index++) {
            JSObject key = keys.at(index);
            if (missing.has(key) && !taken.has(Js.of(index))) {
                indexes[(int) Js.toDouble(missing.get(key))] = index;
                missing.delete(key);
            }
        }
        return indexes;
    }

    @FunctionalInterface
    public interface Keys {
        JSObject at(int index);
    }

    private static final class Followed {
        final Framework.Entry entry;
        final int index;
        final boolean isParked;

        Followed(Framework.Entry entry, int index) {
            this.entry = entry;
            this.index = index;
            HTMLElement node = entry.getNode();
            isParked = node != null && !Js.isNil(node) && node.hasAttribute("data-parked");
        }
    }

    /** {@code runStart} is the row that gets a sticky header even inside a group. */
    private void addRows(int from, double to, int runStart) {
        for (int index = from; index < Math.min(to, items.size()); index++) {
            addHeader(index, runStart);
            addRow(index, index, null);
        }
    }

    private void addHeader(int index, int runStart) {
        Object group = groups().groupBefore(items, index, new IndexRange(runStart, index));
        if (group != null) {
            entries.push(FrameworkRows.newEntry("group", Value.unbox(group), Value.unbox(group), 0, 0, null, false));
        }
    }

    private void addRow(int index, int shownAt, @Nullable JSObject old) {
        Value item = items.get(index);
        entries.push(
                FrameworkRows.newEntry("row", keyAt(index), item == null ? null : item.value, shownAt, 0, old, false));
    }

    private JSObject keyAt(int index) {
        Value item = items.get(index);
        return item == null ? Js.undefined() : Value.unbox(settings.key == null ? item : settings.key.apply(item));
    }

    private PluginSettings<Value> groups() {
        PluginSettings<Value> groups = settings.find(Rank.GROUP_HEADERS);
        return groups == null ? new PluginSettings<>(Rank.GROUP_HEADERS) {} : groups;
    }
}
