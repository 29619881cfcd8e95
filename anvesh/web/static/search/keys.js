// The on-screen keyboard, for Anvesh's own pages and for the widget.

import { element, icon, key } from "../dom.js";

const KEYBOARD_ICON = "M4.5 6h15A2.5 2.5 0 0 1 22 8.5v7a2.5 2.5 0 0 1-2.5 2.5h-15A2.5 2.5 0 0 1 2 15.5v-7A2.5 2.5 0 0 1 4.5 6M6 10h.1M10 10h.1M14 10h.1M18 10h.1M8 14.5h8";

function edit(input, text, charactersBack = 0) {
  let before = input.value.slice(0, input.selectionStart);
  const after = input.value.slice(input.selectionEnd);
  if (charactersBack && input.selectionStart === input.selectionEnd) {
    before = [...before.normalize("NFD")].slice(0, -charactersBack).join("");
  }
  before = (before + text).normalize("NFC");
  input.value = before + after;
  input.setSelectionRange(before.length, before.length);
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

// A choice holds for one language of the interface. A browser may refuse to store it.
function remembered(server, choice) {
  const name = `anvesh-keyboard-${server.reader.lang}`;
  try {
    if (choice) localStorage.setItem(name, choice);
    return localStorage.getItem(name);
  } catch {
    return null;
  }
}

// The keys are one stop for Tab, and the arrows move among them.
function moveAmong(keys, event) {
  const all = [...keys.querySelectorAll("button")];
  const onward = keys.dir === "rtl" ? -1 : 1;
  const across = { ArrowRight: onward, ArrowLeft: -onward }[event.key];
  const down = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!across && !down) return;
  event.preventDefault();
  const from = event.target;
  const distance = (to) => Math.abs(to.offsetTop - from.offsetTop) * 100 + Math.abs(to.offsetLeft - from.offsetLeft);
  const beyond = all.filter((to) => (to.offsetTop - from.offsetTop) * down > 0);
  const next = across ? all[all.indexOf(from) + across] : beyond.sort((a, b) => distance(a) - distance(b))[0];
  if (!next) return;
  from.tabIndex = -1;
  next.tabIndex = 0;
  next.focus();
}

function fill(panel, input, server, layouts, languages) {
  const options = layouts.map(({ lang, label }) => element("option", { value: lang }, label));
  const chooser = element("select", { "aria-label": server.say("Keyboard language") }, ...options);
  const keys = element("div", { class: "keys" });

  function draw() {
    const layout = layouts[chooser.selectedIndex];
    keys.lang = layout.lang;
    keys.dir = layout.lang.endsWith("Arab") ? "rtl" : "ltr";
    // A sign that cannot stand alone is shown on a dotted circle.
    const button = (text) => key(/^\p{M}/u.test(text) ? `◌${text}` : text, () => edit(input, text), { tabindex: -1 });
    keys.replaceChildren(...layout.rows.map((row) => element("div", {}, ...row.map(button))));
    keys.querySelector("button").tabIndex = 0;
  }

  const spoken = navigator.languages.map((tag) => tag.split("-")[0]);
  const wanted = [remembered(server), ...languages, ...spoken, ...server.reader.keyboards];
  const found = (tag) => layouts.find(({ lang }) => lang === tag || lang.startsWith(`${tag}-`));
  chooser.value = (wanted.map(found).find(Boolean) ?? found("hi") ?? layouts[0]).lang;
  chooser.addEventListener("change", () => {
    remembered(server, chooser.value);
    draw();
  });
  keys.addEventListener("keydown", (event) => moveAmong(keys, event));
  const space = key(server.say("Space"), () => edit(input, " "));
  const backspace = key("⌫", () => edit(input, "", 1), { "aria-label": server.say("Backspace") });
  // The controls come first, so that however many keys there are, a phone shows them.
  panel.replaceChildren(element("div", { class: "controls" }, chooser, space, backspace), keys);
  draw();
}

// Returns the button and the panel for the caller to place. `languages` are those to start with,
// best first, until the reader has chosen one.
export function onScreenKeyboard(input, server, languages, onToggle) {
  const name = server.say("On-screen keyboard");
  const panel = element("div", { class: "keyboard", role: "group", "aria-label": server.say("Keys"), hidden: "" });

  function show(isShown) {
    panel.hidden = !isShown;
    toggle.setAttribute("aria-expanded", isShown);
    input.inputMode = isShown ? "none" : ""; // A phone's own keyboard would cover this one.
  }

  const toggle = key(icon(KEYBOARD_ICON), async () => {
    show(panel.hidden);
    input.blur(); // A phone notices the input mode only when the focus arrives.
    input.focus();
    if (!panel.querySelector(".keys")) {
      await server.get("keyboards.json").then(
        (layouts) => fill(panel, input, server, layouts, languages),
        () => panel.replaceChildren(server.say("Search is not available just now.")),
      );
    }
    onToggle();
  }, { class: "keyboard-toggle", "aria-label": name, title: name, "aria-expanded": "false" });
  return { toggle, panel, close: () => show(false) };
}
