const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const folded = (text) => text.toLowerCase().replaceAll("ё", "е").replace(/[’ʼ]/g, "'");

for (const choice of all("[name=language]")) {
  choice.addEventListener("change", () => (document.documentElement.lang = choice.value));
}

document.querySelector("[type=search]").addEventListener("input", (event) => {
  const wanted = folded(event.target.value).split(/\s+/);
  const links = all("nav a");
  all("main > section").forEach((section, index) => {
    for (const problem of all("article", section)) {
      const words = folded(problem.dataset.words);
      problem.hidden = !wanted.every((word) => words.includes(word));
    }
    const found = all("article:not([hidden])", section).length;
    section.hidden = links[index].hidden = found === 0;
    links[index].querySelector("output").value = found;
  });
  document.getElementById("nothing").hidden = all("main > section:not([hidden])").length > 0;
});

for (const button of all("article button")) {
  button.addEventListener("click", () => {
    // Unlike navigator.clipboard, this works in every browser on a page opened from a file.
    getSelection().selectAllChildren(button.previousElementSibling);
    for (const other of all(".copied")) other.classList.remove("copied");
    button.classList.toggle("copied", document.execCommand("copy"));
  });
}
