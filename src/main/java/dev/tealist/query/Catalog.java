package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.ItemArray;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Items with their indexes. An item keeps its slot when it is updated and leaves it empty when it is removed, so slots
 * are in the order of adding. Each index is made when a query first needs it, and takes in new slots when the next does.
 */
public final class Catalog<T> {
    /** So that a small collection is not swept after every few changes. */
    private static final int TOLERATED_WASTE = 64;

    private static final int NONE = -1;
    private static final int REMOVED = -2;

    private ItemArray<T> items;
    private final Schema<T> schema;
    private final Language language;
    private @Nullable TextIndex text;
    private final Sequence<String> texts = new Sequence<>();
    private final Sequence<FieldIndex> fields = new Sequence<>();
    private KeyTable latestWithKey;
    /** For each slot whose key has been read: the slot before it with the same key, NONE or REMOVED. */
    private final Ints earlierWithKey = new Ints();

    private int removed;
    /** How many versions of items the indexes hold in vain. */
    private int waste;

    public Catalog(ItemArray<T> items, Schema<T> schema, Language language) {
        this.items = items;
        this.schema = schema;
        this.language = language;
        latestWithKey = items.newKeyTable();
    }

    public int count() {
        return items.size() - removed;
    }

    public void add(ItemArray<T> added) {
        items.splice(items.size(), 0, added);
    }

    /** Replaces the latest item with this one's key. False if there is none. */
    public boolean update(T item) {
        int slot = find(schema.keyOf(item));
        if (slot == NONE) {
            return false;
        }
        items.set(slot, item);
        if (text != null && slot < text.size()) {
            putText(text, slot);
        }
        for (int i = 0; i < fields.size(); i++) {
            if (slot < fields.get(i).size()) {
                fields.get(i).put(slot, schema.field(item, fields.get(i).name()));
            }
        }
        waste++;
        sweepIfWasteful();
        return true;
    }

    /** Removes every item with this key. */
    public void remove(Object key) {
        for (int slot = find(key), earlier; slot != NONE; slot = earlier) {
            earlier = earlierWithKey.get(slot);
            earlierWithKey.set(slot, REMOVED);
            latestWithKey.put(key, NONE);
            for (int i = 0; i < fields.size(); i++) {
                // Its value must no longer count for how the field is read.
                if (slot < fields.get(i).size()) {
                    fields.get(i).put(slot, Datum.missing());
                }
            }
            removed++;
            waste++;
        }
        sweepIfWasteful();
    }

    /** The slots of the items that it asks for, in order. */
    public Ints answer(QuerySpec spec) {
        Sequence<Condition> conditions = conditionsOf(spec);
        Condition lightest = null;
        for (int i = 0; i < conditions.size(); i++) {
            lightest =
                    lightest == null || conditions.get(i).weight() < lightest.weight() ? conditions.get(i) : lightest;
        }
        Slots candidates = new Slots(items.size());
        boolean exact = lightest != null && lightest.collect(candidates);
        if (lightest == null) {
            candidates.addAll();
        }
        Ints slots = candidates.inOrder();
        if (removed > 0) {
            keep(slots, this::isLive);
        }
        for (int i = 0; i < conditions.size(); i++) {
            if (!exact || conditions.get(i) != lightest) {
                keep(slots, conditions.get(i)::passes);
            }
        }
        if (spec.where != null) {
            keep(slots, spec.where);
        }
        // Each sort is stable, so the last one to run has the most weight.
        for (int i = spec.sort.length - 1; i >= 0; i--) {
            slots = field(spec.sort[i].field()).sort(slots, spec.sort[i].descending());
        }
        return slots;
    }

    public Object keyOf(T item) {
        return schema.keyOf(item);
    }

    public ItemArray<T> items() {
        return items;
    }

    private Sequence<Condition> conditionsOf(QuerySpec spec) {
        Sequence<Condition> conditions = new Sequence<>();
        for (int i = 0; i < spec.filters.size(); i++) {
            QuerySpec.Filter filter = spec.filters.get(i);
            if (filter.values != null) {
                conditions.add(field(filter.field).anyOf(filter.values));
            } else if (filter.min.kind != Datum.MISSING || filter.max.kind != Datum.MISSING) {
                conditions.add(field(filter.field).within(filter.min, filter.max));
            }
        }
        if (spec.search != null && language.length(spec.search) > 0) {
            TextIndex index = text == null ? new TextIndex(language) : text;
            text = index;
            if (index.size() == 0) {
                schema.checkName(items, null);
            }
            while (index.size() < items.size()) {
                putText(index, index.size());
            }
            index.search(spec.search, conditions);
        }
        return conditions;
    }

    private FieldIndex field(String name) {
        FieldIndex known = fields.find(field -> language.isSame(field.name(), name));
        FieldIndex index = known == null ? new FieldIndex(name, language, why -> schema.refuse(name, why)) : known;
        if (known == null) {
            fields.add(index);
        }
        for (int slot = index.size(); slot < items.size(); slot++) {
            index.put(slot, isLive(slot) ? schema.field(items.get(slot), name) : Datum.missing());
        }
        if (index.order().has(Datum.UNREADABLE)) {
            schema.refuse(name, Refusal.ofObjects());
        } else if (index.order().hasOnlyMissing()) {
            schema.checkName(items, name);
        }
        return index;
    }

    private void putText(TextIndex index, int slot) {
        texts.truncate(0);
        schema.listTexts(items.get(slot), texts);
        index.put(slot, texts);
    }

    private int find(Object key) {
        for (int slot = earlierWithKey.size(); slot < items.size(); slot++) {
            Object other = schema.keyOf(items.get(slot));
            earlierWithKey.add(latestWithKey.get(other));
            latestWithKey.put(other, slot);
        }
        return latestWithKey.get(key);
    }

    private boolean isLive(int slot) {
        return slot >= earlierWithKey.size() || earlierWithKey.get(slot) != REMOVED;
    }

    /** Once half of what it holds is waste, it starts over. So each change pays for indexing one item again. */
    private void sweepIfWasteful() {
        if (waste > count() + TOLERATED_WASTE) {
            int kept = 0;
            for (int slot = 0; slot < items.size(); slot++) {
                if (isLive(slot)) {
                    items.set(kept++, items.get(slot));
                }
            }
            items = items.slice(0, kept);
            text = null;
            fields.truncate(0);
            latestWithKey = items.newKeyTable();
            earlierWithKey.resize(0);
            removed = 0;
            waste = 0;
        }
    }

    private static void keep(Ints slots, IntPredicate passes) {
        int kept = 0;
        for (int i = 0; i < slots.size(); i++) {
            if (passes.test(slots.get(i))) {
                slots.set(kept++, slots.get(i));
            }
        }
        slots.resize(kept);
    }
}
