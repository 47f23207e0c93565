package dev.tealist.widget.tree;

import dev.tealist.browser.Text;
import dev.tealist.page.LiveRegion;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.tree.Node;
import dev.tealist.types.Callbacks.NodeAnnouncer;
import dev.tealist.types.NodeEvent;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Tells a screen reader that a node has moved, or has failed to load its children. */
final class TreeAnnouncer<T> extends Plugin<T> {
    private final TreeController<T> tree;
    private @Nullable LiveRegion region;

    TreeAnnouncer(TreeController<T> tree) {
        super(tree.handle().parts(), Rank.TREE_ANNOUNCER);
        this.tree = tree;
    }

    void announce(NodeEvent event, Node<T> node) {
        if (region == null) {
            return;
        }
        String text = tree.settings().text.apply(node.item);
        int count = tree.outline().forest().shownSiblings(node);
        NodeAnnouncer words = tree.settings().announce;
        if (words != null) {
            region.say(words.describe(event, text, node.position + 1, count, node.depth + 1));
        } else if (event == NodeEvent.MOVE) {
            region.say(movedSentence(text, node.position + 1, count, node.depth + 1));
        } else {
            region.say(Text.join(text, " could not be loaded."));
        }
    }

    @Override
    public void afterPass(Update update) {
        if (region != null) {
            region.keepInPage();
        } else if (tree.settings().onMove != null || tree.settings().loadChildren != null) {
            region = new LiveRegion(elements, cleanup);
        }
    }

    @JSBody(
            params = {"text", "position", "count", "level"},
            script = "return text + ' moved to position ' + position + ' of ' + count + ' at level ' + level + '.';")
    private static native String movedSentence(String text, int position, int count, int level);
}
