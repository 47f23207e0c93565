// The demos' search: each word must be part of the text, in any case, and with or without accents and apostrophes.

/** Letters that Unicode does not take apart. */
const PLAIN = { ø: 'o', ł: 'l', ı: 'i', đ: 'd', ð: 'd', ħ: 'h', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' };

export const searchText = (...parts) =>
  parts
    .join(' ')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'`‘’ʻʼ]/gu, '')
    .replace(/./g, (letter) => PLAIN[letter] ?? letter);

/** A test for records that have such a `text`. */
export function matcherFor(search) {
  const words = searchText(search).split(/\s+/);
  return ({ text }) => words.every((word) => text.includes(word));
}
