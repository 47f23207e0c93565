package dev.tealist.sample;

import dev.tealist.AddOn;
import dev.tealist.CollectionOptions;
import dev.tealist.Column;
import dev.tealist.GridOptions;
import dev.tealist.IndexedCollection;
import dev.tealist.ListOptions;
import dev.tealist.Query;
import dev.tealist.ReorderOptions;
import dev.tealist.ScrollOptions;
import dev.tealist.SelectionOptions;
import dev.tealist.Source;
import dev.tealist.TableOptions;
import dev.tealist.Theme;
import dev.tealist.TreeOptions;
import dev.tealist.VirtualGrid;
import dev.tealist.VirtualList;
import dev.tealist.VirtualTable;
import dev.tealist.VirtualTree;
import dev.tealist.Virtualizer;
import dev.tealist.VirtualizerOptions;
import dev.tealist.types.Align;
import dev.tealist.types.Edge;
import dev.tealist.types.Follow;
import dev.tealist.types.LoadTarget;
import dev.tealist.types.Sort;
import dev.tealist.types.VirtualItem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSExport;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The Java API as an application uses it. It is compiled by TeaVM, and java-api.test.js drives it. */
public final class JavaSample {
    record Person(int id, String name) {}

    private static final List<String> LOG = new ArrayList<>();
    private static VirtualList<Person> list;
    private static AddOn theme;

    private JavaSample() {}

    @JSExport
    public static void showPeople(HTMLElement host) {
        list = new VirtualList<>(
                host,
                ListOptions.of(people(0, 10_000))
                        .key(Person::id)
                        .label("People")
                        .startAt(5000, Align.START, 0)
                        .render(JavaSample::render));
    }

    @JSExport
    public static void changeAboveTheReader() {
        list.prepend(people(-100, 0));
        list.splice(10, 5, List.of());
        list.move(9000, 0);
        list.setItems(people(3000, 8000));
    }

    @JSExport
    public static void renameWithNoName(int id) {
        list.update(list.indexOfKey(id), new Person(id, ""));
    }

    @JSExport
    public static void glideTo(int id) {
        list.scrollToKey(id, new ScrollOptions().align(Align.END).smooth().onDone(done -> LOG.add("arrived " + done)));
    }

    @JSExport
    public static void tryBadInput() {
        List<Runnable> calls = List.of(
                () -> list.sizeOf(-1),
                () -> list.setOptions(options -> options.itemSize(20).gap(-2)),
                () -> ListOptions.ofCount(-3));
        for (Runnable call : calls) {
            try {
                call.run();
            } catch (IllegalArgumentException e) {
                LOG.add(e.getMessage());
            }
        }
    }

    @JSExport
    public static void showIndexes(HTMLElement host) {
        list.close();
        VirtualList<Integer> indexes =
                new VirtualList<>(host, ListOptions.ofCount(5).itemSize(30));
        indexes.setCount(Integer.MAX_VALUE);
        indexes.scrollToEnd(new ScrollOptions());
    }

    /** Gives the host's role, and whether 60 px from the end counts as being there. */
    @JSExport
    public static String showMenu(HTMLElement host) {
        VirtualList<Integer> menu = new VirtualList<>(
                host,
                ListOptions.ofCount(22)
                        .itemSize(30)
                        .role("menu")
                        .itemRole("menuitem")
                        .atEndThreshold(100));
        boolean isAtEnd = menu.isAtEnd();
        return menu.host().getAttribute("role") + " " + isAtEnd;
    }

    /** Pages of a million people, grouped by thousands, at a saved place. The first request fails. */
    @JSExport
    public static void showRemotePeople(HTMLElement host, String state) {
        boolean[] failed = {false};
        Source<Person> source = new Source<>((start, count, reply) -> {
            if (!failed[0]) {
                failed[0] = true;
                throw new IllegalStateException("offline");
            }
            Window.setTimeout(() -> reply.resolve(people(start, start + count), 1_000_000), 10);
        });
        list = new VirtualList<>(
                host,
                ListOptions.of(source.pageSize(50))
                        .key(Person::id)
                        .render(JavaSample::render)
                        .groupBy((person, index) -> "Thousand " + person.id() / 1000, true)
                        .restore(state)
                        .onLoadStatus((target, status, error) -> {
                            if (error instanceof IllegalStateException failure) {
                                LOG.add(target + " " + failure.getMessage());
                                list.load(LoadTarget.PAGE, () -> {});
                            }
                        }));
    }

    @JSExport
    public static String saveAndClose() {
        list.close();
        return list.saveState();
    }

    /** A history of 30, which answers at once and three at a time. */
    @JSExport
    public static void showChat(HTMLElement host) {
        list = new VirtualList<>(
                host,
                ListOptions.<Person>of(List.of())
                        .render(JavaSample::render)
                        .startAtEnd()
                        .gravity(Edge.END)
                        .follow(true)
                        .loadBefore((oldest, reply) -> {
                            int end = oldest == null ? 30 : oldest.id();
                            reply.resolve(people(Math.max(0, end - 3), end));
                        }));
    }

    /** People with even ids are the user, whose own posts always scroll. */
    @JSExport
    public static void showFeed(HTMLElement host) {
        list = new VirtualList<>(
                host,
                ListOptions.of(people(0, 1000))
                        .key(Person::id)
                        .render(JavaSample::render)
                        .pinnedCount(1)
                        .printLimit(10)
                        .followStart(true)
                        .follow((added, atEnd) -> atEnd || added.get(0).id() % 2 == 0 ? Follow.INSTANT : Follow.NO));
    }

    @JSExport
    public static void postFirst(int id) {
        list.prepend(people(id, id + 1));
    }

    @JSExport
    public static void postLast(int id) {
        list.append(people(id, id + 1));
    }

    @JSExport
    public static String saveState() {
        return list.saveState();
    }

    @JSExport
    public static void restoreState(String state) {
        list.restoreState(state);
    }

    enum Priority {
        LOW,
        MEDIUM,
        HIGH
    }

    record Task(long id, Priority priority, Duration time, BigDecimal cost, List<String> tags) {}

    private static final long BIG = 1L << 60;
    private static final List<Task> TASKS = List.of(
            new Task(
                    BIG + 1,
                    Priority.HIGH,
                    Duration.ofMinutes(80),
                    new BigDecimal("0.10000000000000000002"),
                    List.of("a", "b")),
            new Task(
                    BIG + 2,
                    Priority.LOW,
                    Duration.ofMinutes(120),
                    new BigDecimal("0.10000000000000000001"),
                    List.of("b")),
            new Task(BIG, Priority.MEDIUM, Duration.ofMinutes(40), new BigDecimal("-5"), List.of()));

    /** Logs each answer as the last digits of its ids. */
    @JSExport
    public static void queryTasks() {
        var tasks = new IndexedCollection<>(
                TASKS,
                new CollectionOptions<Task>()
                        .field("id", Task::id)
                        .field("priority", Task::priority)
                        .field("time", Task::time)
                        .field("cost", Task::cost)
                        .field("tags", Task::tags));
        for (String field : List.of("id", "priority", "time", "cost")) {
            logTasks(tasks.query(new Query().sortBy(Sort.ascending(field))));
        }
        logTasks(tasks.query(new Query().where("id", BIG + 1)));
        logTasks(tasks.query(new Query().where("priority", List.of(Priority.LOW, Priority.HIGH))));
        logTasks(tasks.query(new Query().betweenValues("time", Duration.ofHours(1), null)));
        logTasks(tasks.query(new Query().where("tags", "b"), task -> task.priority() == Priority.LOW));
    }

    @JSExport
    public static void showTasks(HTMLElement host) {
        var table = new VirtualTable<>(
                host,
                TableOptions.of(TASKS)
                        .columns(
                                List.of(Column.<Task, Priority>of("priority", Task::priority, Comparator.reverseOrder())
                                        .align(Align.END)
                                        .minWidth(50)
                                        .maxWidth(90)
                                        .renderHeader(cell -> cell.setTextContent("!"))
                                        .renderFooter(cell -> cell.setTextContent("all"))))
                        .rowClass((task, index) -> "row-" + index)
                        .sort(List.of(Sort.ascending("priority"))));
        logTasks(table.items());
    }

    @JSExport
    public static void restoreTree(HTMLElement host, String state) {
        TreeOptions<Person> options = TreeOptions.of(people(1, 4), Person::id, Person::name)
                .lazy(
                        person -> person.id() < 10,
                        (parent, reply) -> reply.resolve(people(parent.id() * 10, parent.id() * 10 + 2)));
        var tree = new VirtualTree<>(host, state.isEmpty() ? options.checked(List.of(21)) : options.restore(state));
        tree.setOptions(next -> next.checkboxes().checkable(person -> person.id() != 3));
        tree.expand(
                2,
                () -> tree.reload(2, () -> {
                    LOG.add(tree.checkedKeys() + " " + tree.mixedKeys() + " "
                            + tree.items().size());
                    LOG.add(tree.saveState());
                    tree.close();
                }));
    }

    private static void logTasks(List<Task> tasks) {
        LOG.add(tasks.stream()
                .map(task -> Long.toString(task.id() - BIG))
                .toList()
                .toString());
    }

    @JSExport
    public static void showBlocking(HTMLElement host, String kind) {
        BlockingSample.show(host, kind, LOG::add);
    }

    @JSExport
    public static void showOrders(HTMLElement host) {
        DeskSample.showOrders(host, LOG::add);
    }

    @JSExport
    public static void showAssistant(HTMLElement host) {
        DeskSample.showChat(host);
    }

    @JSExport
    public static void showPopup(HTMLElement host, HTMLElement field, HTMLElement treeHost) {
        DeskSample.showPopup(host, field, treeHost, LOG::add);
    }

    @JSExport
    public static void showTeas(HTMLElement host, String state) {
        HabitsSample.showTeas(host, state, LOG::add);
    }

    @JSExport
    public static void showFailingRow(HTMLElement host) {
        HabitsSample.showFailingRow(host);
    }

    @JSExport
    public static void showNullDereference(HTMLElement host) {
        HabitsSample.showNullDereference(host, LOG::add);
    }

    /** Its keys are longs, and it asks for them as ints. */
    @JSExport
    public static void showLongKeys(HTMLElement tableHost, HTMLElement treeHost) {
        var table = new VirtualTable<>(
                tableHost,
                TableOptions.of(people(0, 1000))
                        .key(person -> (long) person.id())
                        .groupBy((person, index) -> person.id() / 100L, false)
                        .columns(Column.of(Person.class, "id", person -> person.id())
                                .sortable())
                        .column("name", person -> person.name(), column -> column.title("Name"))
                        .sort(Sort.descending("id")));
        var selection = table.addSelection(new SelectionOptions<>());
        selection.set(List.of(300));
        table.scrollToGroup(3);
        LOG.add(table.indexOfKey(2) + " " + selection.has(300L) + " "
                + table.visibleRange().first());
        table.scrollToKey((short) 300);

        var tree = new VirtualTree<>(
                treeHost,
                TreeOptions.of(people(1, 3), person -> (long) person.id(), Person::name)
                        .lazy(person -> person.id() < 10, (parent, reply) -> reply.resolve(people(20, 22)))
                        .checkboxes()
                        .checked(List.of(21)));
        tree.expand(
                2, () -> LOG.add(tree.checkedKeys() + " " + (tree.checkedKeys().get(0) instanceof Long)));
    }

    @JSExport
    public static void addTheme() {
        theme = Theme.add();
    }

    @JSExport
    public static void removeTheme() {
        theme.close();
    }

    @JSExport
    public static String takeLog() {
        String log = String.join("\n", LOG);
        LOG.clear();
        return log;
    }

    private static void render(HTMLElement row, Person person) {
        row.setAttribute("data-id", Integer.toString(person.id()));
        row.getStyle().setProperty("height", (30 + Math.floorMod(person.id(), 4) * 20) + "px");
        if (person.name().isEmpty()) {
            throw new IllegalStateException("a person with no name");
        }
        row.setTextContent(person.name());
    }

    private static List<Person> people(int from, int to) {
        List<Person> people = new ArrayList<>();
        for (int id = from; id < to; id++) {
            people.add(new Person(id, "Person " + id));
        }
        return people;
    }

    @JSExport
    public static void showGrid(HTMLElement host) {
        var grid = new VirtualGrid<>(
                host,
                GridOptions.of(people(0, 10_000))
                        .key(Person::id)
                        .minColumnWidth(140)
                        .aspectRatio(2)
                        .render((cell, person) -> cell.setTextContent(person.name())));
        grid.scrollToIndex(5000);
        LOG.add("columns " + grid.columnCount());
        grid.setOptions(options -> options.columns(2).masonry(true));
        LOG.add("columns " + grid.columnCount());
    }

    @JSExport
    public static void showTable(HTMLElement host) {
        var table = new VirtualTable<>(
                host,
                TableOptions.of(people(0, 10_000))
                        .columns(List.of(
                                Column.of("id", Person::id).pinned(Edge.START).sortable(),
                                Column.of("name", Person::name).title("Name").width(900)))
                        .sort(List.of(new Sort("id", true))));
        table.scrollToCell(10, 1, new ScrollOptions());
        LOG.add(table.sort().get(0).field() + " " + table.itemAt(10).id());
    }

    @JSExport
    public static void showAddOns(HTMLElement host) {
        var all = new IndexedCollection<>(
                people(0, 1000),
                new CollectionOptions<Person>()
                        .key(Person::id)
                        .field("id", Person::id)
                        .searchIn(Person::name));
        all.update(new Person(3, "Zoë 99"));
        var found = all.query(new Query().search("99").between("id", null, 299).sortBy(new Sort("id", true)));
        list = new VirtualList<>(host, ListOptions.of(found).key(Person::id).render(JavaSample::render));
        list.addSelection(new SelectionOptions<Person>()
                .multiple()
                .onChange(selection -> LOG.add("selected " + selection.keys())));
        list.addReorder(new ReorderOptions().onReorder((from, to) -> LOG.add("moved " + from + " to " + to)));
        list.addFind(Person::name);
    }

    /** Everyone has ten children, which are loaded when they are asked for. */
    @JSExport
    public static void showTree(HTMLElement host) {
        var tree = new VirtualTree<>(
                host,
                TreeOptions.of(people(1, 10), Person::id, Person::name)
                        .lazy(
                                person -> true,
                                (parent, reply) -> reply.resolve(people(parent.id() * 10, parent.id() * 10 + 10)))
                        .selectSingle()
                        .checkboxes()
                        .onSelect(keys -> LOG.add("selected " + keys)));
        tree.expand(2, () -> {
            tree.check(2, true);
            LOG.add(tree.count() + " rows, " + tree.checkedKeys().size() + " checked");
        });
    }

    @JSExport
    public static String askDetachedVirtualizer() {
        var options =
                VirtualizerOptions.detached(100, 1000).estimateSize(index -> 7).estimateSize(20);
        try (var virtualizer = new Virtualizer(options.overscan(0), self -> {})) {
            virtualizer.scrollToOffset(4000);
            return (int) virtualizer.scrollSize() + " "
                    + virtualizer.items().get(0).index();
        }
    }

    /** It owns the rows, and builds them all anew at each change. */
    @JSExport
    public static void showOwnRows(HTMLElement host) {
        HTMLElement content = host.getOwnerDocument().createElement("div");
        host.appendChild(content);
        Map<HTMLElement, Runnable> shown = new HashMap<>();
        var virtualizer = new Virtualizer(VirtualizerOptions.in(host, 1_000_000).estimateSize(20), self -> {
            shown.values().forEach(Runnable::run);
            shown.clear();
            content.setTextContent("");
            content.getStyle().setCssText("position:relative;height:" + self.scrollSize() + "px");
            for (VirtualItem item : self.items()) {
                HTMLElement row = host.getOwnerDocument().createElement("div");
                row.setAttribute("data-index", Integer.toString(item.index()));
                row.getStyle().setCssText("position:absolute;top:" + item.start() + "px");
                render(row, new Person(item.index(), "Person " + item.index()));
                content.appendChild(row);
                shown.put(row, self.observe(row, item.index()));
            }
        });
        virtualizer.scrollToIndex(
                700_000, new ScrollOptions().align(Align.END).onDone(done -> LOG.add("arrived " + done)));
    }
}
