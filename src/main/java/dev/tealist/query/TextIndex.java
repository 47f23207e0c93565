package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;

/** Each item's folded text, and for each run of three letters the items that have it. */
final class TextIndex {
    private static final int GRAM = 3;
    /** Runs of letters share this many lists, by a hash. */
    private static final int LIST_BITS = 16;

    private final Language language;
    private final Ints letters = new Ints();
    private final Ints starts = new Ints();
    private final Ints ends = new Ints();
    private final Postings postings = new Postings();

    TextIndex(Language language) {
        this.language = language;
        postings.growTo(1 << LIST_BITS);
    }

    int size() {
        return starts.size();
    }

    /** The slot is one it has, or the next. */
    void put(int slot, Sequence<String> texts) {
        int start = letters.size();
        for (int i = 0; i < texts.size(); i++) {
            Folding.fold(texts.get(i), language, letters);
            letters.add(Folding.SPACE);
        }
        int end = letters.size();
        for (int at = start, run = 0; at < end; at++) {
            run = letters.get(at) == Folding.SPACE ? 0 : run + 1;
            if (run >= GRAM) {
                postings.add(listOf(letters, at), slot);
            }
        }
        starts.resize(Math.max(size(), slot + 1));
        ends.resize(size());
        starts.set(slot, start);
        ends.set(slot, end);
    }

    /** Adds a condition for each word. */
    void search(String text, Sequence<Condition> conditions) {
        Ints typed = new Ints();
        Folding.fold(text, language, typed);
        typed.add(Folding.SPACE);
        Ints word = new Ints();
        for (int at = 0; at < typed.size(); at++) {
            if (typed.get(at) != Folding.SPACE) {
                word.add(typed.get(at));
            } else if (word.size() > 0) {
                conditions.add(new Word(word));
                word = new Ints();
            }
        }
    }

    /** For the run that ends here. */
    private static int listOf(Ints text, int last) {
        int hash = ((text.get(last - 2) << 16) ^ (text.get(last - 1) << 8) ^ text.get(last)) * 0x9E3779B1;
        return hash >>> (32 - LIST_BITS);
    }

    private final class Word implements Condition {
        private final Ints word;
        /** The list of its rarest run, or -1 if it is too short to have one. */
        private int rarest = -1;

        Word(Ints word) {
            this.word = word;
            for (int last = GRAM - 1; last < word.size(); last++) {
                int list = listOf(word, last);
                rarest = rarest < 0 || postings.weigh(list) < postings.weigh(rarest) ? list : rarest;
            }
        }

        @Override
        public double weight() {
            return rarest < 0 ? Double.MAX_VALUE : postings.weigh(rarest);
        }

        @Override
        public boolean collect(Slots candidates) {
            if (rarest < 0) {
                candidates.addAll();
            } else {
                postings.collect(rarest, candidates);
            }
            return false;
        }

        @Override
        public boolean passes(int slot) {
            int first = word.get(0);
            int length = word.size();
            for (int at = starts.get(slot), last = ends.get(slot) - length; at < last; at++) {
                if (letters.get(at) == first) {
                    int matched = 1;
                    while (matched < length && letters.get(at + matched) == word.get(matched)) {
                        matched++;
                    }
                    if (matched == length) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
