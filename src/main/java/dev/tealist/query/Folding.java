package dev.tealist.query;

import dev.tealist.data.Ints;

/** Spells text as people type it: in lower case, without accents, and with plain letters for the special ones. */
public final class Folding {
    static final int SPACE = ' ';

    private Folding() {}

    /** Adds the text's letters, as UTF-16 units. */
    public static void fold(String text, Language language, Ints letters) {
        int start = letters.size();
        for (int index = 0, length = language.length(text); index < length; index++) {
            int unit = language.unitAt(text, index);
            if (unit > 0x7F) {
                letters.resize(start);
                foldDecomposed(language.decompose(text), language, letters);
                return;
            }
            letters.add(unit >= 'A' && unit <= 'Z' ? unit - 'A' + 'a' : Math.max(unit, SPACE));
        }
    }

    private static void foldDecomposed(String text, Language language, Ints letters) {
        for (int index = 0, length = language.length(text); index < length; index++) {
            int unit = language.unitAt(text, index);
            int plain = isAccent(unit) || isInvisible(unit) ? 0 : plain(unit);
            for (; plain != 0; plain >>>= 16) {
                letters.add(plain & 0xFFFF);
            }
        }
    }

    /** For the letters that Unicode does not take apart. A second letter is in the high half. */
    private static int plain(int unit) {
        return switch (unit) {
            case 'ß' -> 's' | ('s' << 16);
            case 'æ' -> 'a' | ('e' << 16);
            case 'œ' -> 'o' | ('e' << 16);
            case 'þ' -> 't' | ('h' << 16);
            case 'đ', 'ð' -> 'd';
            case 'ə' -> 'e';
            case 'ħ' -> 'h';
            case 'ı' -> 'i';
            case 'ł' -> 'l';
            case 'ø' -> 'o';
            case 'ŧ' -> 't';
            case 'ς' -> 'σ';
            case '‘', '’', 'ʻ', 'ʼ' -> '\'';
            case '“', '”' -> '"';
            case '‐', '–', '—' -> '-';
            default -> Math.max(unit, SPACE);
        };
    }

    /** Latin, Greek and Cyrillic accents, and the vowel marks of Hebrew and Arabic. In other scripts a mark is a letter. */
    private static boolean isAccent(int unit) {
        return (unit >= 0x300 && unit <= 0x36F)
                || (unit >= 0x591 && unit <= 0x5C7 && unit != 0x5BE)
                || (unit >= 0x64B && unit <= 0x65F)
                || unit == 0x670;
    }

    /** The soft hyphen, Arabic's stretch, joiners, marks of direction, and what picks an emoji's style. */
    private static boolean isInvisible(int unit) {
        return unit == 0xAD
                || unit == 0x640
                || (unit >= 0x200B && unit <= 0x200F)
                || (unit >= 0xFE00 && unit <= 0xFE0F);
    }
}
