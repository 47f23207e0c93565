package dev.tealist.spi;

/** The order in which plugins' hooks are called. A view has at most one plugin of each rank. */
public final class Rank {
    public static final int GRAVITY = 0;
    public static final int SERVER_ROWS = 1;
    public static final int GROUP_HEADERS = 2;

    /** After the group headers, which it sticks. */
    public static final int STICKY = 3;

    public static final int FOLLOW = 4;
    public static final int FOLLOW_START = 5;
    public static final int ANIMATION = 6;
    public static final int STATE = 7;
    public static final int EDGE_LOADS = 8;
    public static final int PAGE_LOADS = 9;

    /** After all that can scroll or change the data, so that listeners see the final result. */
    public static final int LISTENERS = 10;

    public static final int TREE_DRAG = 11;
    public static final int TREE_LOADS = 12;
    public static final int FOCUS = 13;
    public static final int SELECTION = 14;
    public static final int MOVE_IN_PROGRESS = 15;
    public static final int REORDER_KEYS = 16;
    public static final int REORDER = 17;
    public static final int FIND = 18;

    public static final int FRAMEWORK = 19;

    public static final int FOCUS_IN_SIGHT = 20;
    public static final int TREE_ANNOUNCER = 21;
    public static final int INITIAL_KEY = 22;
    public static final int ELEMENT = 23;
    public static final int SLID_ROWS = 24;
    public static final int EDITS = 25;
    public static final int POOL = 26;
    public static final int COUNT = 27;

    private Rank() {}
}
