package dev.tealist.spi;

/** What not every view needs for its rows. A view gets each through its settings, so that its code is linked only then. */
public final class RowFeatures {
    private RowFeatures() {}

    /** The view makes its rows' elements itself, unless a framework renders them. */
    public static <T> void usePool(ViewSettings<T> settings) {
        settings.edit(new PluginSettings<T>(Rank.POOL) {
            @Override
            public void applyTo(ViewParts<T> view) {
                view.rows().usePool();
            }
        });
    }

    /** The rows are not plain text, so the user may enter something in them. */
    public static <T> void keepEdits(ViewSettings<T> settings) {
        settings.edit(new PluginSettings<T>(Rank.EDITS) {
            @Override
            public void applyTo(ViewParts<T> view) {
                view.rows().keepEdits();
            }
        });
    }
}
