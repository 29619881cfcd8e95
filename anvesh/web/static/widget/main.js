// Puts the widget in the page that has loaded it. The server joins this module and its imports into
// /widget.js, and gives it STYLES.

import { element } from "../dom.js";
import { Server } from "../search/server.js";
import { explain, warn } from "./failures.js";
import { dialog, inline } from "./layouts.js";

// A script of type "module" is not told which tag loaded it.
const tag = document.currentScript ?? document.querySelector("script[src*='/widget.js']");

function targetOf(selector) {
  try {
    const target = document.querySelector(selector);
    if (target) return target;
  } catch {
    // It is not a selector, and gets the same advice.
  }
  warn(`no element matches data-target="${selector}", so the box stands where its script does.`);
  return null;
}

function insert(host) {
  const target = tag.dataset.target && targetOf(tag.dataset.target);
  if (target) target.append(host);
  else if (document.body.contains(tag)) tag.after(host);
  else document.body.prepend(host);
}

// A Content-Security-Policy has no hold on a constructed stylesheet.
function addStyles(root) {
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
  } else {
    root.append(element("style", { nonce: tag.nonce }, STYLES));
  }
}

// Light text means a dark page, whatever the reader's system prefers.
function isOnDark(host) {
  const [, ...channels] = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(host.parentElement).color) ?? [];
  return channels.reduce((sum, value) => sum + Number(value), 0) > 3 * 160;
}

async function mount() {
  const host = element("anvesh-search", {});
  const root = host.attachShadow({ mode: "open" });
  addStyles(root);
  insert(host);
  const server = new Server(new URL(".", tag.src), "omit");
  const ui = /^[a-z]{2,3}(?![a-z])/i.exec(tag.dataset.ui || host.closest("[lang]")?.lang || "")?.[0].toLowerCase();
  await server.learnLanguage(ui).catch((error) => { explain(server, error); });
  const { lang, dir, accent } = server.reader;
  const theme = isOnDark(host) ? "dark" : "light";
  const layout = tag.dataset.mode === "dialog" ? dialog : inline;
  const widget = element("div", { class: `widget ${theme}`, lang, dir }, layout(server, { ...tag.dataset, ui }));
  if (accent) widget.style.setProperty("--accent", accent[theme]);
  // The host's shortcuts cannot see that these keys are typed in an input.
  for (const kind of ["keydown", "keypress", "keyup"]) {
    widget.addEventListener(kind, (event) => event.key === "Tab" || event.stopPropagation());
  }
  root.append(widget);
}

const needsWholePage = tag.dataset.target || !document.body?.contains(tag);
if (needsWholePage && document.readyState === "loading") document.addEventListener("DOMContentLoaded", mount);
else mount();
