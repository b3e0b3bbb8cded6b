// On paper nothing can be unfolded: long tables are opened, and the exercises' solutions go to the end.
"use strict";

(() => {
  let opened = [];
  let solutions;

  function element(tag, properties) {
    return Object.assign(document.createElement(tag), properties);
  }

  function prepare() {
    restore();
    const article = document.querySelector("article.bd-article");
    if (!article) return;
    opened = [...article.querySelectorAll("details.hb-long:not([open])")];
    for (const fold of opened) fold.open = true;
    const exercises = article.querySelectorAll("section.hb-exercise");
    if (!exercises.length) return;
    solutions = element("section", { className: "hb hb-printed-solutions" });
    solutions.append(element("h2", { textContent: exercises[0].querySelector(".hb-solution > summary").textContent }));
    for (const exercise of exercises) {
      const parts = [exercise.querySelector(".hb-title"), ...exercise.querySelectorAll(".hb-solution > :not(summary)")];
      solutions.append(...parts.map((part) => part.cloneNode(true)));
    }
    article.append(solutions);
    // The browser does not wait for a promise before it prints.
    window.MathJax?.typeset?.([...solutions.querySelectorAll(".math:not(:has(mjx-container))")]);
  }

  function restore() {
    for (const fold of opened.splice(0)) fold.open = false;
    solutions?.remove();
  }

  addEventListener("beforeprint", prepare);
  addEventListener("afterprint", restore);
})();
