// Makes each heading of a sortable table a button that sorts by its column. Blank cells go last either way.
"use strict";

(() => {
  const words = new Intl.Collator(["en", "zh"], { numeric: true });

  function sort(table, heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const each of heading.parentElement.cells) {
      const sorted = each === heading;
      if (sorted) each.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      else each.removeAttribute("aria-sort");
      each.querySelector("[aria-hidden]").textContent = sorted ? (sign > 0 ? "↑" : "↓") : "↕";
    }
    const text = (row) => row.cells[heading.cellIndex].textContent;
    const compare = heading.matches(".hb-number") ? (a, b) => parseFloat(a) - parseFloat(b) : words.compare;
    const rows = [...table.tBodies[0].rows];
    const filled = rows.filter(text).sort((a, b) => sign * compare(text(a), text(b)));
    table.tBodies[0].append(...filled, ...rows.filter((row) => !text(row)));
  }

  function addButton(heading) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    // Styled here, because JupyterLab runs this too and has no site.css.
    button.style.cssText = "padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: inherit";
    const arrow = Object.assign(document.createElement("span"), { textContent: "↕" });
    arrow.setAttribute("aria-hidden", "true");
    button.append(...heading.childNodes, "\u00a0", arrow);
    button.addEventListener("click", () => sort(heading.closest("table"), heading));
    heading.append(button);
  }

  const wire = () => document.querySelectorAll(".hb-sortable th:not(:has(button))").forEach(addButton);
  wire();
  document.addEventListener("handbook:page", wire);
})();
