// Made-up text that differs from row to row, as a browser shapes a text that it has seen before much faster.

export const hash = (n) => Math.imul(n + 1, 2654435761) >>> 16;

const SOUNDS = 'as sam sen cha oo long pu er dar jee ling kee mun yun nan ma gyo ku ro ho'.split(' ');
const wordOf = (n) => [0, 1, 2].map((part) => SOUNDS[hash(hash(n) + n * 3 + part) % SOUNDS.length]).join('');

export const wordsOf = (seed, length) => Array.from({ length }, (_, n) => wordOf(seed * 61 + n)).join(' ');
