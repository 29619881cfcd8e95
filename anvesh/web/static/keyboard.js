// An on-screen keyboard for each input that has a `data-keyboard` attribute, which lists languages
// to start with if the page's own has no keyboard.

import { onScreenKeyboard } from "./search/keys.js";
import { server, useStyles } from "./search/this-page.js";

useStyles("keys.css");
for (const input of document.querySelectorAll("input[data-keyboard]")) {
  const holder = input.closest("[data-keys]") ?? input.form;
  const bringIntoView = () => holder.scrollIntoView({ block: "nearest" });
  const languages = [document.documentElement.lang, ...input.dataset.keyboard.split(" ")];
  const { toggle, panel } = onScreenKeyboard(input, server, languages, bringIntoView);
  input.after(toggle);
  holder.append(panel);
}
