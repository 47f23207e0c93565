package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How a field's texts are read, decided from all of its values: whether they are numbers or dates, in which unit, and in which
 * convention. The commonest unit and convention count, so that one odd value changes nothing for the others.
 */
final class FieldSpelling {
    /** What people and programs write where they have no value: signs alone, a spreadsheet's error, or one of a few words. */
    private static final String PLACEHOLDER = "^[^\\p{L}\\p{N}\\p{So}]*$|^#.{1,7}[!?]$"
            + "|^\\p{P}*(n|n[./ ]*[ad]|k[. ]*a|nan|nil|none|null|missing|tb[ad]|undefined|unknown)\\p{P}*$|^\\\\n$|^<na>$";

    private static final String HOUSE_NUMBER = "^\\d+[a-f]$";
    private static final String MEASURE = "^[-\\d.,\\s]+\\s\\p{L}{1,3}$";

    private final Language language;
    private final Dates dates;
    private final Reading word = new Reading(Reading.WORD);
    private final Reading placeholder = new Reading(Reading.PLACEHOLDER);

    // How many values there are of each form, of each unit, and that are valid in each convention of numbers and then
    // of dates.
    private final int[] forms = new int[Reading.DATE + 1];
    private final Ints unitCounts = new Ints();
    private final int[] valid = new int[2 * Reading.CONVENTIONS];

    private final KeyTable unitNumbers;
    private final Sequence<String> units = new Sequence<>();

    // How many values there are that are no placeholders, and how many of some kinds among those.
    private int total;
    private int unlikeText;
    private int ambiguous;
    private int houseNumbers;
    private int measures;
    private int unreadDates;

    // What follows from the counts.
    private boolean dirty = true;
    private int unit;
    private boolean text;
    private final int[] conventions = new int[2];
    private final int[] ofLanguage = {-2, -2};

    FieldSpelling(Language language) {
        this.language = language;
        dates = new Dates(language);
        unitNumbers = language.newValueTable();
        numberOf(Reading.NO_UNIT);
        numberOf(Reading.WHOLE_DATE);
    }

    /** For a value that has a text. */
    Reading readingOf(Datum value) {
        value.reading = value.reading == null ? read(value) : value.reading;
        return value.reading;
    }

    /** For a bound, which may be a year, and stands for the end of its period if it is the upper one. */
    @Nullable
    Reading readAsDate(Datum bound, boolean end) {
        return dates.read(bound.text, end);
    }

    /** The field has gained this value (1), or lost it (-1). */
    void count(Datum value, int step) {
        dirty = true;
        if (value.isNumberOrDate()) {
            countUnit(value.kind == Datum.DATE ? 1 : 0, step);
            unlikeText += step;
        } else if (value.kind == Datum.TEXT) {
            Reading reading = readingOf(value);
            forms[reading.form] += step;
            total += reading.form == Reading.WORD ? step : 0;
            if (reading.form >= Reading.NUMERAL) {
                countText(value.text, reading, step);
            }
        }
    }

    boolean has(int form) {
        return forms[form] > 0;
    }

    /** Whether all of its texts sort as text, whatever they spell. */
    boolean isText() {
        decide();
        return text;
    }

    /** Such as "12" and "12a", or "Room 5", for which the order of text serves. */
    boolean hasLabels() {
        return unlikeText == 0 && (houseNumbers > 0 || language.matches(unit(), ".#"));
    }

    /** The commonest unit. */
    String unit() {
        decide();
        return units.get(unit);
    }

    int conventionFor(int form) {
        decide();
        return conventions[form - Reading.NUMERAL];
    }

    /** What a value sorts by among numbers and dates. NaN if it is none, or has another unit. */
    double quantityOf(Datum value) {
        Reading reading = value.kind == Datum.TEXT ? readingOf(value) : null;
        return reading == null
                ? value.number
                : reading.form >= Reading.NUMERAL && language.isSame(reading.unit, unit())
                        ? reading.valueIn(conventionFor(reading.form))
                        : Double.NaN;
    }

    /** Whether neither the values nor the language speak against this convention, although another is in use. */
    boolean isRival(int form, int convention) {
        int used = conventionFor(form);
        return convention != used
                && convention < (form == Reading.NUMERAL ? 2 : 3)
                && votes(form, convention) == votes(form, used)
                && used != conventionOfLanguage(form);
    }

    /** What {@code finder} gives for the first rival convention for which that is not -1. Meanwhile values are read in that. */
    int findByRivals(IntSupplier finder) {
        int form = language.matches(unit(), "#") ? Reading.NUMERAL : Reading.DATE;
        int used = conventionFor(form);
        int found = -1;
        for (int rival = 0; rival < Reading.CONVENTIONS && ambiguous > 0 && !text && found < 0; rival++) {
            if (isRival(form, rival)) {
                conventions[form - Reading.NUMERAL] = rival;
                found = finder.getAsInt();
                conventions[form - Reading.NUMERAL] = used;
            }
        }
        return found;
    }

    /** Whether it has several dates that cannot be read, so that to put them last would be no sort. */
    boolean hasUnreadDates() {
        return unreadDates > 1 && !isText() && unit == 1;
    }

    /** Whether it has amounts such as "5 MB" and "300 kB", and no unit that most of them share. */
    boolean hasMixedUnits() {
        return measures > 1 && measures == total && isText();
    }

    /** A number that changes whenever some text would be read in another way. */
    int decision() {
        return isText() ? 0 : 1 + conventions[0] + 3 * conventions[1] + 9 * language.length(unit()) + 999 * unit;
    }

    private Reading read(Datum value) {
        if (language.matches(value.text, PLACEHOLDER)) {
            return placeholder;
        }
        // Digits of full width are taken apart to plain ones.
        String spelt = language.matches(value.text, "[０-９]") ? language.decompose(value.text) : value.text;
        Reading numeral = Numerals.read(spelt, language, value.mayHaveDecimalComma());
        Reading date = numeral != null && !language.matches(numeral.unit, "\\p{L}") ? null : dates.read(spelt, false);
        return date != null ? date : numeral != null ? numeral : word;
    }

    private void countText(String spelt, Reading reading, int step) {
        int number = numberOf(reading.unit);
        countUnit(number, step);
        unlikeText += reading.sortsAsText ? 0 : step;
        ambiguous += reading.isAmbiguous() ? step : 0;
        unreadDates += Double.isNaN(reading.valueIn(0)) ? step : 0;
        if (number > 1 && language.unitAt(reading.unit, 0) == '#') {
            houseNumbers += language.matches(spelt, HOUSE_NUMBER) ? step : 0;
            measures += language.matches(spelt, MEASURE) ? step : 0;
        }
        for (int convention = 0; convention < Reading.CONVENTIONS; convention++) {
            valid[(reading.form - Reading.NUMERAL) * Reading.CONVENTIONS + convention] +=
                    reading.isValidIn(convention) ? step : 0;
        }
    }

    private void countUnit(int number, int step) {
        unitCounts.set(number, unitCounts.get(number) + step);
        total += step;
    }

    private int numberOf(String name) {
        Datum key = Datum.ofText(name);
        if (unitNumbers.get(key) < 0) {
            unitNumbers.put(key, units.size());
            units.add(name);
            unitCounts.add(0);
        }
        return unitNumbers.get(key);
    }

    private void decide() {
        if (!dirty) {
            return;
        }
        dirty = false;
        for (int other = 0; other < units.size() && 2 * unitCounts.get(unit) <= total; other++) {
            unit = unitCounts.get(other) > unitCounts.get(unit)
                            || (other < 2 && other < unit && unitCounts.get(other) == unitCounts.get(unit))
                    ? other
                    : unit;
        }
        int shared = unitCounts.get(unit);
        // Half is enough against words, but not against another unit.
        boolean leads = 2 * shared > total || (2 * shared == total && shared > 0 && (unit < 2 || has(Reading.WORD)));
        boolean hasYears = unlikeText == 0 && unitCounts.get(0) > 0 && unitCounts.get(1) > 0;
        text = !leads || (shared < total && (hasLabels() || hasYears));
        conventions[0] = choose(Reading.NUMERAL);
        conventions[1] = choose(Reading.DATE);
    }

    private int choose(int form) {
        int best = Math.max(0, conventionOfLanguage(form));
        for (int convention = 0; convention < Reading.CONVENTIONS; convention++) {
            best = votes(form, convention) > votes(form, best) ? convention : best;
        }
        return best;
    }

    private int votes(int form, int convention) {
        return valid[(form - Reading.NUMERAL) * Reading.CONVENTIONS + convention];
    }

    /** -1 if the data's language is not known. */
    private int conventionOfLanguage(int form) {
        if (ofLanguage[1] == -2) {
            ofLanguage[1] = Dates.conventionOf(language);
            ofLanguage[0] = ofLanguage[1] < 0
                    ? -1
                    : language.matches(language.writeSample(), "^1,5") ? Reading.DECIMAL_COMMA : Reading.DECIMAL_POINT;
        }
        return ofLanguage[form - Reading.NUMERAL];
    }
}
