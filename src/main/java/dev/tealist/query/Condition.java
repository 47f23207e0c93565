package dev.tealist.query;

/** A part of a query. The lightest one names the candidates, and then each has its say on them. */
interface Condition {
    /** About how many candidates it would name. */
    double weight();

    /** Adds every slot that passes. True if it has added no others. */
    boolean collect(Slots candidates);

    boolean passes(int slot);
}
