package dev.tealist.scroll;

/** What may be done to the scrollbar while the user is scrolling. */
enum ScrollbarAction {
    WAIT,

    /** Resize the spacer so that it ends with the rows, and leave the scroll position alone. */
    FIT_SPACER,

    /** Give the spacer its ideal length, and write the scroll position. */
    REALIGN
}
