// How the search and the filters read text: its words, its Chinese and its symbols.
"use strict";

window.handbookWords = (() => {
  const GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega".split(" ");
  // The book's spelling of words that have two.
  const SPELLINGS = [[/draught/g, "draft"], [/(cent|met|lit|fib)er(s?)\b/g, "$1re$2"], [/\bmold/g, "mould"], [/\b(harb|vap|lab)or/g, "$1our"],
    [/maneuver/g, "manoeuvre"], [/aluminum/g, "aluminium"], [/(\w{3})iz(e|ation|ing)/g, "$1is$2"]];

  // Without case, accents, full-width forms or apostrophes, so that "simpsons" finds "Simpson's".
  const plain = (text) => text.normalize("NFKD").replace(/\p{M}|['’]/gu, "").toLowerCase();
  const spelt = (word) => SPELLINGS.reduce((text, [other, ours]) => text.replace(other, ours), word);

  // Words, and runs of Chinese.
  const split = (text) => plain(text).match(/\p{sc=Han}+|[^\P{L}\p{sc=Han}]+|\d+(?:\.\d+)*/gu) ?? [];
  const isChinese = (word) => /\p{sc=Han}/u.test(word);

  // "C_B", "CB" and "cb" are one symbol, and so are "ρ" and "rho".
  const symbol = (text) => plain(text).replace(/[\s_{}$\\]/g, "").replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - 0x3b1]);

  return { plain, spelt, split, isChinese, symbol };
})();
