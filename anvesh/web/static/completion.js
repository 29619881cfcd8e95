// Offers completions and results under the search box, as the reader types.

import { element } from "./dom.js";
import { Combobox, isComposing } from "./search/combobox.js";
import { countOf, hitOptions, readingOf, searchAsTyped } from "./search/hits.js";
import { server, useStyles } from "./search/this-page.js";

const MOST_COMPLETIONS = 4;

useStyles("hits.css");
const input = document.querySelector("input[data-completions]");
const status = element("p", { class: "unseen", role: "status" });
let typed = input.value;

function completionOption(text) {
  const option = element("div", { role: "option", class: "completion", dir: "auto" }, text);
  option.addEventListener("click", () => {
    input.value = text;
    input.form.requestSubmit();
  });
  return option;
}

const box = new Combobox(input, server.say("Suggestions"), {
  ask(q) {
    const choices = Object.fromEntries(new FormData(input.form));
    const requests = [server.get(input.dataset.completions, { q, ui: choices.ui }), searchAsTyped(server, choices)];
    return Promise.all(requests.map((request) => request.catch(() => null)));
  },
  show(answers, text) {
    const [words, found] = answers ?? [];
    const completions = words?.completions.slice(0, MOST_COMPLETIONS).map(completionOption) ?? [];
    const hits = found ? hitOptions(server, found, text) : [];
    const reading = hits.length ? readingOf(server, found) : [];
    const caption = element("p", { class: "caption", "aria-hidden": true }, ...reading);
    box.fill(element("div", { class: "completions" }, ...completions), element("div", { class: "found" }, caption, ...hits));
    status.textContent = found ? `${caption.textContent} ${countOf(server, found)}` : "";
  },
  onChoose(option) {
    input.value = option?.matches(".completion") ? option.textContent : typed;
  },
});

function close() {
  box.cancel();
  box.show(null);
}

box.show(null);
input.form.append(box.list, status);
input.addEventListener("input", () => { typed = input.value; });
input.addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || isComposing(event) || box.list.hidden) return;
  event.preventDefault();
  input.value = typed;
  close();
});
input.form.addEventListener("focusout", (event) => input.form.contains(event.relatedTarget) || close());
input.form.addEventListener("submit", () => box.cancel());
if (typed !== input.defaultValue && input === document.activeElement) box.search(); // Typed before this ran.
