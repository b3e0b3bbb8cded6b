// Typesets folded equations when they are opened, and shrinks one that cannot wrap before making it scroll.
"use strict";

(() => {
  const SMALLEST = 0.72;
  const BATCH = 12;
  const RAW = ".math:not(:has(mjx-container))";

  function fit(roots) {
    const lines = roots.flatMap((root) => [...root.querySelectorAll(".hb-equation:has(mjx-container)")]);
    const scales = lines.map((line) => line.clientWidth / line.scrollWidth);
    lines.forEach((line, index) => {
      if (scales[index] < 1) for (const piece of line.children) piece.style.fontSize = `${Math.max(scales[index] - 0.02, SMALLEST)}em`;
    });
  }

  // Folds that open together are typeset together, since each pass lays the whole page out again.
  const opened = new Set();
  let timer;

  async function typesetOpened() {
    await MathJax.startup.promise;
    const folds = [...opened].filter((fold) => fold.querySelector(RAW));
    opened.clear();
    if (!folds.length) return;
    await MathJax.typesetPromise([...new Set(folds.flatMap((fold) => [...fold.querySelectorAll(RAW)]))]);
    fit(folds);
  }

  function toggled({ target }) {
    if (!target.open || !window.MathJax?.startup?.promise) return;
    opened.add(target);
    clearTimeout(timer);
    timer = setTimeout(typesetOpened, 20);
  }

  // A catalogue has hundreds, and setting them at once would keep its filter from answering for seconds.
  // So they are set a few at a time, first those that are near the view.
  async function typesetGradually() {
    const waiting = new Set(document.querySelectorAll(".hb-equation"));
    const near = new Set();
    const watcher = new IntersectionObserver(
      (changes) => changes.forEach(({ target, isIntersecting }) => (isIntersecting ? near.add(target) : near.delete(target))),
      { rootMargin: "100% 0px" },
    );
    for (const line of waiting) watcher.observe(line);
    while (waiting.size) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      const shown = [...waiting].filter((line) => !line.closest("[hidden]"));
      const lines = [...new Set([...shown.filter((line) => near.has(line)), ...shown])].slice(0, BATCH);
      if (!lines.length) await new Promise((resolve) => document.addEventListener("filtered", resolve, { once: true }));
      for (const line of lines) waiting.delete(line);
      if (lines.length) await MathJax.typesetPromise(lines);
      fit(lines.map((line) => line.parentElement));
    }
    watcher.disconnect();
    await MathJax.typesetPromise([...document.querySelectorAll(RAW)]);
  }

  const gradual = Boolean(window.MathJax && document.querySelector(".hb-filter"));
  if (gradual) MathJax.startup = { ...MathJax.startup, typeset: false };
  document.addEventListener("handbook:typeset", () => fit([document]));
  document.addEventListener("toggle", toggled, true);
  addEventListener("load", () => window.MathJax?.startup?.promise?.then(gradual ? typesetGradually : () => fit([document])));
})();
