// Keeps what a student types in the browser, and saves it as the file that handed_in.py reads.
(() => {
  const sheet = document.querySelector("form.hb-sheet");
  const status = sheet.querySelector("[role=status]");
  const fields = [...sheet.querySelectorAll("input")];
  const { student, fullName, file, format, progress, saved, notKept } = sheet.dataset;
  // Every page opened from the disk may share one store.
  const place = (field) => JSON.stringify(["handbook-answer", student, fullName, field.name, field.dataset.stamp]);
  const byLabel = (read) => Object.fromEntries(fields.map((field) => [field.name, read(field)]));
  let isKept = true;

  function keeping(action) {
    try {
      action();
    } catch {
      isKept = false;
    }
  }

  function report(words) {
    const count = fields.filter((field) => field.value.trim()).length;
    status.textContent = [progress.replace("#", count), words, isKept ? "" : notKept].filter(Boolean).join(" ");
  }

  keeping(() => fields.forEach((field) => (field.value = localStorage.getItem(place(field)) ?? field.value)));
  report();

  sheet.addEventListener("input", ({ target }) => {
    keeping(() => localStorage.setItem(place(target), target.value));
    report();
  });
  sheet.addEventListener("submit", (event) => event.preventDefault());
  sheet.querySelector("button").addEventListener("click", () => {
    const content = {
      format: Number(format),
      id: student,
      name: fullName,
      saved: new Date().toISOString(),
      answers: byLabel((field) => field.value.trim()),
      stamps: byLabel((field) => field.dataset.stamp),
    };
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([JSON.stringify(content, null, 1)], { type: "application/json" }));
    link.download = file;
    link.click();
    report(saved);
  });
})();
