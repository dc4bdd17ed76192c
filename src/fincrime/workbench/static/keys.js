// An element with data-key is reached by that key. A decision's key moves to the note, where Enter then sends it.
let chosen = null;

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("input, textarea, select")) {
    if (event.key === "Escape") event.target.blur();
    if (event.key === "Enter" && event.target.form && event.target.form === chosen?.form) {
      event.preventDefault();
      chosen.click();
    }
    return;
  }
  const element = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === event.key);
  if (!element) return;
  event.preventDefault();
  if (element.matches("button")) {
    chosen?.classList.remove("chosen");
    chosen = element;
    chosen.classList.add("chosen");
    chosen.form.elements.note.focus();
  } else if (element.matches("a")) {
    element.click();
  } else {
    element.focus();
  }
});
