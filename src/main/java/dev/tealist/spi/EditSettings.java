package dev.tealist.spi;

/** Has a view keep what the user enters. A Java application whose rows are all plain text links none of that code. */
public final class EditSettings<T> extends PluginSettings<T> {
    private EditSettings() {
        super(Rank.EDITS);
    }

    public static <T> void enable(ViewSettings<T> settings) {
        settings.edit(new EditSettings<T>());
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        view.rows().keepEdits();
    }
}
