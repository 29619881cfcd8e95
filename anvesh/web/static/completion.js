// Offers completions under each input whose `data-completions` attribute names their address.

import { element } from "./dom.js";

const PAUSE_MILLISECONDS = 120;

for (const input of document.querySelectorAll("input[data-completions]")) {
  const list = element("ul", { id: "completions", class: "completions", role: "listbox", hidden: "" });
  input.form.append(list);
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  let typed = input.value;
  let chosen = -1;
  let timer;

  function show(completions) {
    list.replaceChildren(...completions.map((text, number) =>
      element("li", { id: `completion-${number}`, role: "option", dir: "auto" }, text)));
    list.hidden = !completions.length;
    input.setAttribute("aria-expanded", !list.hidden);
    choose(-1);
  }

  function choose(number) {
    chosen = number;
    [...list.children].forEach((item, n) => item.setAttribute("aria-selected", n === chosen));
    input.setAttribute("aria-activedescendant", list.children[chosen]?.id ?? "");
  }

  async function ask() {
    const asked = typed;
    const address = `${input.dataset.completions}?${new URLSearchParams({ q: asked })}`;
    const response = await fetch(address).catch(() => null);
    const completions = response?.ok ? (await response.json()).completions : [];
    if (asked === typed && document.activeElement === input) show(completions);
  }

  input.addEventListener("input", () => {
    typed = input.value;
    clearTimeout(timer);
    timer = setTimeout(ask, PAUSE_MILLISECONDS);
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Escape: 0 }[event.key];
    if (list.hidden || step === undefined || event.isComposing) return;
    event.preventDefault();
    const places = list.children.length + 1; // One of them is what was typed.
    if (step) choose(((chosen + 1 + step + places) % places) - 1);
    else show([]);
    input.value = list.children[chosen]?.textContent ?? typed;
  });
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // Or the list would close.
  list.addEventListener("click", (event) => {
    const item = event.target.closest("li");
    if (!item) return;
    input.value = item.textContent;
    input.form.requestSubmit();
  });
  show([]);
}
