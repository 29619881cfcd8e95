// The two ways to show the search box: in the page with a panel beneath it, or in a dialog.

import { element, icon, key } from "../dom.js";
import { isComposing } from "../search/combobox.js";
import { LENS_ICON, SearchBox } from "./box.js";

// In pixels: the panel's distance from the box and the window's edges, its least width, and enough height.
const GAP = 6;
const WIDTH = 440;
const HEIGHT = 380;

const isEscape = (event) => event.key === "Escape" && !isComposing(event);

// The panel goes above a box that is at the foot of the window.
function place(panel, form, isRightToLeft) {
  const around = form.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const { offsetTop, height } = visualViewport; // What a phone's own keyboard leaves.
  const [above, below] = [around.top - offsetTop, offsetTop + height - around.bottom];
  const isAbove = below < HEIGHT && above > below;
  const width = Math.min(Math.max(around.width, WIDTH), clientWidth - 2 * GAP);
  const left = Math.max(GAP, Math.min(isRightToLeft ? around.right - width : around.left, clientWidth - width - GAP));
  const lengths = { left, width, top: isAbove ? around.top - GAP : around.bottom + GAP, maxHeight: (isAbove ? above : below) - 2 * GAP };
  for (const [name, pixels] of Object.entries(lengths)) panel.style[name] = `${pixels}px`;
  panel.classList.toggle("above", isAbove);
}

export function inline(server, settings) {
  const box = new SearchBox(server, settings, update);
  const { panel, form, input } = box;
  const whole = element("div", { class: "inline", role: "search" }, form, panel, box.status);
  panel.hidden = true;
  panel.popover = "manual"; // In the top layer, nothing of the host's can clip or cover it.

  function update() {
    panel.hidden = box.isEmpty;
    if (panel.isConnected) panel.togglePopover?.(!panel.hidden);
    if (!panel.hidden) place(panel, form, server.reader.dir === "rtl");
  }

  const follow = () => panel.hidden || update();
  addEventListener("scroll", follow, { capture: true, passive: true });
  visualViewport.addEventListener("resize", follow);
  addEventListener("click", (event) => panel.hidden || event.composedPath().includes(whole.getRootNode()) || box.close(), true);
  // A phone takes the focus away when its keyboard is put away, and the results must stay then.
  whole.addEventListener("focusout", ({ relatedTarget }) => relatedTarget && !whole.contains(relatedTarget) && box.close());
  input.addEventListener("click", () => box.isEmpty && box.combobox.search());
  whole.addEventListener("keydown", (event) => {
    if (!isEscape(event)) return;
    if (!panel.hidden) event.preventDefault(); // Or the browser would empty the box.
    input.focus();
    box.close();
  });
  return whole;
}

export function dialog(server, settings) {
  const box = new SearchBox(server, settings, () => { box.panel.hidden = box.isEmpty; });
  const name = server.say("Search");
  const opener = element("button", { type: "button", class: "opener", "aria-haspopup": "dialog" }, icon(LENS_ICON), name);
  const close = key(icon("M6 6l12 12M18 6 6 18"), () => modal.close(), { class: "close", "aria-label": server.say("Close") });
  const modal = element("dialog", { "aria-label": name }, element("div", { class: "top" }, box.form, close), box.panel, box.status);
  box.panel.hidden = true;
  opener.addEventListener("click", () => {
    modal.showModal();
    box.input.select();
    box.combobox.search();
  });
  modal.addEventListener("keydown", (event) => {
    if (!isEscape(event)) return;
    event.preventDefault();
    modal.close();
  });
  modal.addEventListener("mousedown", (event) => event.target === modal && modal.close()); // Its backdrop.
  modal.addEventListener("close", () => {
    box.close();
    opener.focus();
  });
  return element("div", {}, opener, modal);
}
