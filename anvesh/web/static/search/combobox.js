// Makes an input and a list a combobox. The focus stays in the input, and the arrows choose an option.

import { element } from "../dom.js";

const PAUSE_MILLISECONDS = 150;

// Safari ends a composition before it sends the key that ended it, but marks that key with 229.
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

export class Combobox {
  // `ask(text, options)` fetches an answer. It never fails, and `show(answer, text)` gets the newest.
  constructor(input, label, { ask, show, onChoose }) {
    Object.assign(this, { input, ask, show, onChoose, asked: 0, shown: 0, chosen: null });
    this.list = element("div", { id: "suggestions", class: "suggestions", role: "listbox", "aria-label": label });
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", this.list.id);
    this.fill();
    // Also during a composition, since Android's keyboards compose every word.
    input.addEventListener("input", () => {
      this.choose(null);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.search(), input.value.trim() ? PAUSE_MILLISECONDS : 0);
    });
    input.addEventListener("keydown", (event) => this.press(event));
    this.list.addEventListener("mousedown", (event) => event.preventDefault()); // Keeps the focus.
  }

  get options() {
    return [...this.list.querySelectorAll("[role=option]")];
  }

  async search(options = {}) {
    clearTimeout(this.timer);
    const [turn, text] = [++this.asked, this.input.value];
    const answer = text.trim() ? await this.ask(text, options) : null;
    if (turn < this.shown) return;
    this.shown = turn;
    this.show(answer, text);
  }

  // No answer that is on its way will be shown.
  cancel() {
    clearTimeout(this.timer);
    this.shown = ++this.asked;
  }

  fill(...children) {
    this.list.replaceChildren(...children);
    this.options.forEach((option, number) => { option.id = `suggestion-${number}`; });
    this.list.scrollTop = 0;
    this.expand(true);
  }

  expand(isWanted) {
    this.list.hidden = !(isWanted && this.options.length);
    this.input.setAttribute("aria-expanded", !this.list.hidden);
    this.choose(null);
  }

  choose(option) {
    this.chosen = option;
    for (const other of this.options) other.setAttribute("aria-selected", other === option);
    if (option) this.input.setAttribute("aria-activedescendant", option.id);
    else this.input.removeAttribute("aria-activedescendant");
    option?.scrollIntoView({ block: "nearest" });
  }

  press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (isComposing(event)) {
      if (event.key === "Enter") event.preventDefault(); // It ends the word, and must not send the form.
    } else if (event.key === "Enter" && this.chosen) {
      event.preventDefault();
      this.chosen.click();
    } else if (step && this.input.value.trim()) {
      event.preventDefault();
      if (this.list.hidden) {
        this.search();
        return;
      }
      const places = [null, ...this.options]; // The first is what was typed.
      this.choose(places.at((places.indexOf(this.chosen) + step) % places.length));
      this.onChoose?.(this.chosen);
    }
  }
}
