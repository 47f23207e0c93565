package dev.tealist.page;

import dev.tealist.data.Sequence;
import java.util.function.Consumer;

/**
 * A view's listeners and observers on the page outside its host. They are there only while the host is in the page, so
 * that a view which nothing else refers to is collected with its host.
 */
public final class PageLinks {
    private final Sequence<Link> links = new Sequence<>();
    private boolean connected = true;

    private static final class Link {
        final Consumer<Cleanup> make;
        final Cleanup undo = new Cleanup();

        Link(Consumer<Cleanup> make) {
            this.make = make;
        }
    }

    /** Until {@code owner} runs, {@code make} is called each time the host comes into the page, and now if it is there. */
    public void add(Cleanup owner, Consumer<Cleanup> make) {
        Link link = new Link(make);
        links.add(link);
        owner.add(() -> {
            link.undo.run();
            links.remove(link);
        });
        if (connected) {
            make.accept(link.undo);
        }
    }

    public void setConnected(boolean now) {
        if (now != connected) {
            connected = now;
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                link.undo.run();
                if (now) {
                    link.make.accept(link.undo);
                }
            }
        }
    }
}
