// The widget's search box, and the panel that holds its keyboard and results.

import { element, icon, key } from "../dom.js";
import { Combobox } from "../search/combobox.js";
import { countOf, hitOptions, quoted, readingOf, searchAsTyped, searchedFor } from "../search/hits.js";
import { onScreenKeyboard } from "../search/keys.js";
import { explain } from "./failures.js";

export const LENS_ICON = "M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5l5 5";
// A query that found nothing counts as read once it has been on the screen so long.
const READ_MILLISECONDS = 1500;

export class SearchBox {
  // `settings` is the script's dataset. `onChange` is called when the panel's content has changed.
  constructor(server, settings, onChange) {
    Object.assign(this, { server, onChange, isCounted: !("uncounted" in settings) });
    this.scope = { site: settings.site, path: settings.path, to: settings.lang, ui: settings.ui };
    const name = server.say("Search");
    this.input = element("input", {
      type: "search", dir: "auto", "aria-label": name, placeholder: name, maxlength: 1000,
      autocomplete: "off", autocapitalize: "off", spellcheck: false, enterkeyhint: "search",
    });
    this.combobox = new Combobox(this.input, server.say("Suggestions"), {
      ask: (q, options) => this.ask(q, options),
      show: (answer, q) => this.show(answer, q),
    });
    this.keyboard = onScreenKeyboard(this.input, server, [...(settings.lang ?? "").split(","), settings.ui], onChange);
    const submit = key(icon(LENS_ICON), () => {}, { type: "submit", class: "submit", "aria-label": name });
    this.form = element("form", {}, this.input, this.keyboard.toggle, submit);
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.combobox.search({ typing: 0 });
    });
    this.note = element("p", { class: "note", hidden: "" });
    this.footer = element("p", { class: "footer", hidden: "" });
    // It stays outside the panel: a live region that has just appeared is not read out.
    this.status = element("p", { class: "unseen", role: "status" });
    const found = element("div", { class: "found" }, this.note, this.combobox.list, this.footer);
    this.panel = element("div", { class: "panel", tabindex: -1 }, this.keyboard.panel, found);
  }

  get isEmpty() {
    return this.keyboard.panel.hidden && this.note.hidden && this.footer.hidden;
  }

  async ask(q, options) {
    if (this.failed && Date.now() - this.failed.at > READ_MILLISECONDS) this.after = this.failed.q;
    this.failed = null;
    const again = !this.isCounted || (q === this.lastAsked && options.typing !== 0);
    this.lastAsked = q;
    try {
      const parameters = { q, ...this.scope, after: this.after, ...options, again: Number(again) };
      return { ...await searchAsTyped(this.server, parameters), isLiteral: options.literal };
    } catch (error) {
      return { failure: await explain(this.server, error) };
    }
  }

  offer(message, text, options) {
    const option = element("div", { role: "option", class: "offer-option" }, ...this.server.pieces(message, { query: quoted(text) }));
    option.addEventListener("click", () => {
      this.input.value = text;
      this.combobox.search({ typing: 0, ...options });
    });
    return option;
  }

  linkToAll(parameters) {
    const href = this.server.address("./", { ...this.scope, ...parameters });
    return element("a", { href }, this.server.say("All results"));
  }

  // Returns the note above the list, its options, and the footer.
  partsOf(answer, q) {
    const { server } = this;
    if (answer.failure) return [[answer.failure.text], [], answer.failure.hasOwnPage ? [this.linkToAll({ q })] : []];
    const isNew = answer.suggestion && answer.suggestion !== searchedFor(answer);
    const guess = isNew ? [this.offer("Did you mean %(query)s?", answer.suggestion)] : [];
    if (!answer.results.length) {
      this.failed = { q, at: Date.now() };
      const advice = isNew ? "" : element("span", {}, " ", server.say("Check the spelling, or try other words."));
      return [[...server.pieces("No pages found for %(query)s", { query: quoted(q) }), advice], guess, []];
    }
    const isRespelt = answer.read_as || answer.corrected;
    const literally = isRespelt ? [this.offer("Search instead for %(query)s", q, { literal: 1, complete: 0 })] : [];
    const all = this.linkToAll({ q: answer.completed ?? q, literal: answer.isLiteral, again: 1 });
    const hits = hitOptions(server, answer, q, this.isCounted);
    return [readingOf(server, answer), [...guess, ...hits, ...literally], [element("span", {}, countOf(server, answer)), all]];
  }

  show(answer, q) {
    const [note, options, footer] = answer ? this.partsOf(answer, q) : [[], [], []];
    for (const [part, content] of [[this.note, note], [this.footer, footer]]) {
      part.replaceChildren(...content);
      part.hidden = !content.length;
    }
    this.combobox.fill(...options);
    const count = answer?.total ? countOf(this.server, answer) : "";
    this.status.textContent = `${this.note.textContent} ${count}`.trim();
    this.onChange();
  }

  // What was typed stays.
  close() {
    this.combobox.cancel();
    this.keyboard.close();
    this.after = this.failed = null;
    this.show(null);
  }
}
