// Ranks the records of handbook/site/search.py for a query. A word counts by its rarity and by where it is found.
"use strict";

window.handbookRanking = (() => {
  const { spelt, split, isChinese, symbol } = window.handbookWords;
  const { records, terms } = window.handbookIndex;

  const FIELDS = { title: 1, names: 0.75, where: 0.35, text: 0.25 };
  const KINDS = { formula: 1, method: 1, section: 1, page: 1, example: 0.95, figure: 0.8, guide: 0.75, python: 0.6, exercise: 0.6 };
  const TRANSLATED = 0.9;
  const FILLERS = new Set("a an and are at be by calculate can do does find for from how i in is it my of on or the to what when which why with".split(" "));
  const CHINESE_FILLERS = /怎么算|怎么样|怎么|怎样|如何|什么是|是什么|什么|计算|公式|方法|的|吗|呢/g;

  const stemmer = new PorterStemmer();
  const stems = new Map();
  function stem(word) {
    if (!stems.has(word)) stems.set(word, stemmer.stemWord(spelt(word)));
    return stems.get(word);
  }
  const stemmed = (text) => split(text).filter((word) => !isChinese(word) && !FILLERS.has(word)).map(stem);

  function field(text) {
    const words = split(text);
    return { stems: new Set(words.filter((word) => !isChinese(word)).map(stem)), chinese: words.filter(isChinese).join(" ") };
  }

  const entries = records.map((record) => ({
    record,
    sign: symbol(record.symbol ?? ""),
    titleStems: stemmed(record.title).filter((word) => !/^\d/.test(word)),
    title: field(`${record.title} ${record.chinese ?? ""}`),
    names: field(`${record.key ?? ""} ${record.gives ?? ""}`),
    where: field(record.where),
    text: field(record.text),
  }));

  // Chinese has no spaces: take the longest of the book's terms at each place, and what lies between them.
  function divided(run) {
    const words = [];
    let between = "";
    for (let start = 0; start < run.length; ) {
      let end = run.length;
      while (end > start + 1 && !Object.hasOwn(terms, run.slice(start, end))) end -= 1;
      if (end > start + 1) words.push(between, run.slice(start, end));
      between = end > start + 1 ? "" : between + run[start];
      start = end;
    }
    return [...words, between].flatMap((word) => (Object.hasOwn(terms, word) ? [word] : word.split(CHINESE_FILLERS))).filter(Boolean);
  }

  // A concept is one word of the query. `found` says how much of it a field holds, from 0 to 1.
  function chineseConcept(word) {
    const english = (Object.hasOwn(terms, word) ? terms[word] : []).map(stemmed).filter((each) => each.length);
    const pairs = [...word].slice(1).map((character, place) => word[place] + character);
    const found = ({ stems, chinese }) => {
      if (chinese.includes(word)) return 1;
      if (english.some((each) => each.every((one) => stems.has(one)))) return TRANSLATED;
      return chinese && pairs.length ? (0.8 * pairs.filter((pair) => chinese.includes(pair)).length) / pairs.length : 0;
    };
    return { found, stems: english.flat(), chinese: [word, ...pairs] };
  }

  function englishConcept(word) {
    const root = stem(word);
    return { found: ({ stems }) => Number(stems.has(root)), stems: [root], chinese: [], sign: symbol(word) };
  }

  function conceptsOf(query) {
    const all = split(query);
    const words = all.flatMap((word) => (isChinese(word) ? divided(word) : FILLERS.has(word) ? [] : [word]));
    return [...new Set(words.length ? words : all)].map((word) => (isChinese(word) ? chineseConcept(word) : englishConcept(word)));
  }

  // The share of the title that the query accounts for, in whichever language has more.
  function titleShare({ titleStems, record }, wanted) {
    const english = titleStems.filter((word) => wanted.stems.has(word)).length / (titleStems.length || 1);
    const chinese = record.chinese ?? "";
    const left = wanted.chinese.reduce((text, word) => text.replaceAll(word, ""), chinese);
    return Math.max(english, chinese ? 1 - left.length / chinese.length : 0);
  }

  function rank(query) {
    const concepts = conceptsOf(query.slice(0, 200));
    const wanted = { stems: new Set(concepts.flatMap((each) => each.stems)), chinese: concepts.flatMap((each) => each.chinese) };
    const totals = entries.map(() => ({ strength: 0, held: 0 }));
    let whole = 0;
    for (const concept of concepts) {
      const finds = entries.map((entry) => {
        if (concept.sign && concept.sign === entry.sign) return { strength: 1, held: 1 };
        const amounts = Object.keys(FIELDS).map((name) => concept.found(entry[name]));
        return { strength: Math.max(...Object.values(FIELDS).map((weight, place) => weight * amounts[place])), held: Math.max(...amounts) };
      });
      const holders = finds.reduce((sum, each) => sum + each.held, 0);
      const rarity = holders && Math.log(1 + entries.length / holders);
      whole += rarity;
      finds.forEach(({ strength, held }, place) => {
        totals[place].strength += rarity * strength;
        totals[place].held += rarity * held;
      });
    }
    const sign = symbol(query);
    const scored = entries.map((entry, place) => {
      const { strength, held } = totals[place];
      const named = sign && (sign === entry.sign || sign === symbol(entry.record.key ?? ""));
      const score = whole && (strength / whole) * (held / whole) * (1 + 0.5 * titleShare(entry, wanted));
      return { record: entry.record, score: KINDS[entry.record.kind] * Math.max(score, named ? 1.4 + score / 10 : 0) };
    });
    scored.sort((a, b) => b.score - a.score);
    const found = scored.filter(({ score }) => score > scored[0].score / 10).map(({ record }) => record);
    return { found, isWanted: (word) => wanted.stems.has(stem(split(word).join(""))), chinese: wanted.chinese };
  }

  return { rank };
})();
