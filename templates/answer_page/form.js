// The answer form. It stands apart from the readers so that it saves even where they cannot run.
(() => {
  const form = document.querySelector("form");
  const byId = (id) => document.getElementById(id);
  const language = document.documentElement.lang;
  const storeKey = `probgen ${PAPER.code} ${PAPER.id}`;
  const names = [...PAPER.asks, ...PAPER.items];
  const entry = (name) => form.elements.namedItem(`entry-${name}`);
  const valueOf = (name) => entry(name).value.trim();
  const say = (key, fields = {}) => WORDS[key].replace(/\{(\w+)\}/g, (_, name) => fields[name]);
  const raised = (sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(sign)] || "";
  let savedText = null;

  function numberText(value) {
    const [digits, power] = String(Number(value.toPrecision(10))).split("e");
    const [whole, fraction] = digits.replace("-", "−").split(".");
    const grouped = /[0-9]{5}/.test(whole) ? whole.replace(/\B(?=([0-9]{3})+$)/g, "\u202f") : whole;
    const decimals = fraction ? (language === "en" ? "." : ",") + fraction : "";
    return grouped + decimals + (power ? "·10" + [...power].map(raised).join("") : "");
  }

  // What the grader will make of a box, as [a sentence, whether it needs another look].
  function reading(box) {
    const number = typedNumbers.read(box.value.trim(), language);
    if (number.reason === "blank") return ["", false];
    if (number.reason === "ambiguous") {
      const [first, second] = number.candidates;
      return [say("ambiguous", { first, second }), true];
    }
    if (number.reason) return [say(number.reason), true];
    const unit = box.dataset.unit;
    const { factors } = typedUnits.read(number.unit, JSON.parse(box.dataset.terms));
    if (!factors) return [say("unknown_unit", { typed: number.unit }), true];
    if (!factors.length) return [say(unit ? "wrong_unit" : "no_unit", { unit }), true];
    const after = unit && unit !== "°" ? `\u00a0${unit}` : unit;
    const values = factors.map((factor) => numberText(number.value * factor) + after);
    const value = values.join(` ${say("or")} `);
    const fractional = "whole" in box.dataset && /[.,]/.test(numberText(number.value * factors[0]));
    return [say(fractional ? "not_whole" : "read", { value }), fractional];
  }

  function showReading(box) {
    let [sentence, doubtful] = ["", false];
    try {
      [sentence, doubtful] = reading(box);
    } catch {
      byId("no-reading").hidden = false;
    }
    const output = byId(box.getAttribute("aria-describedby"));
    if (output.textContent !== sentence) output.textContent = sentence;
    box.setAttribute("aria-invalid", doubtful);
  }

  // As tables/writing.py: an apostrophe keeps a spreadsheet from running a cell.
  function cell(text) {
    const runs = /^'*\s*[=+\-@＝＋－＠]/.test(text) && !/^[-+][0-9]+([.,][0-9]+)?$/.test(text);
    return `"${runs ? "'" : ""}${text.replace(/"/g, '""')}"`;
  }

  function sender() {
    const typed = PAPER.asks.map((name) => [name, valueOf(name)]);
    return [...typed, ...Object.entries(PAPER.sender), ["code", PAPER.code]];
  }

  function csvText() {
    const [headings, cells] = [0, 1].map((side) => sender().map((pair) => pair[side]));
    const rows = PAPER.items.map((item) => [...cells, item, valueOf(item)].map(cell));
    return [[...headings, "item", "answer"], ...rows].map((row) => `${row.join()}\r\n`).join("");
  }

  function refresh() {
    form.querySelectorAll("[data-terms]").forEach(showReading);
    const empty = PAPER.items.filter((item) => !valueOf(item));
    const doubtful = [...form.querySelectorAll("[aria-invalid=true]")].map((box) => box.dataset.item);
    const total = PAPER.items.length;
    byId("tally").textContent = [
      say("tally", { done: total - empty.length, total }),
      empty.length && empty.length < total ? say("empty", { items: empty.join(", ") }) : "",
      doubtful.length ? say("doubtful", { items: doubtful.join(", ") }) : "",
    ].join(" ");
    const state = savedText === null ? "" : savedText === csvText() ? "saved" : "changed";
    byId("state").textContent = state && say(state, { file: PAPER.file });
    const lines = [...sender(), ...PAPER.items.map((item) => [item, valueOf(item)])];
    byId("as-text").value = lines.map(([name, text]) => `${name}: ${text}`.trim()).join("\n");
  }

  function remember() {
    const entries = Object.fromEntries(names.map((name) => [name, entry(name).value]));
    try {
      localStorage.setItem(storeKey, JSON.stringify({ entries, savedText }));
    } catch {
      byId("no-storage").hidden = false;
    }
    refresh();
  }

  function recall() {
    try {
      const kept = JSON.parse(localStorage.getItem(storeKey)) || { entries: {}, savedText: null };
      for (const name of names) entry(name).value = kept.entries[name] ?? "";
      savedText = kept.savedText;
    } catch {
      // Whatever is kept is damaged or out of reach; `remember` finds out which.
    }
    refresh();
  }

  function save(event) {
    event.preventDefault();
    savedText = csvText();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(["\ufeff", savedText], { type: "text/csv" }));
    link.download = PAPER.file;
    link.click();
    remember();
  }

  function clear() {
    if (!confirm(say("confirm_clear"))) return;
    form.reset();
    savedText = null;
    remember();
  }

  // Enter goes on to the next answer, as in a spreadsheet; it would otherwise save half a paper.
  function moveOn(event) {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    const stops = [...form.querySelectorAll("input:not([type=radio]), :checked, select, button")]
      .filter((stop) => !stop.matches("option"));
    stops[stops.findIndex((stop) => stop.name === event.target.name) + 1].focus();
  }

  form.addEventListener("input", remember);
  form.addEventListener("submit", save);
  form.addEventListener("keydown", moveOn);
  byId("clear").addEventListener("click", clear);
  // The same paper may be open in a second tab, whose entries must not be overwritten.
  addEventListener("storage", (event) => event.key === storeKey && recall());
  recall();
  remember();
})();
