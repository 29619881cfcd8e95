// The server, for the scripts of Anvesh's own pages.

import { element } from "../dom.js";
import { Server } from "./server.js";

export const server = new Server(new URL("../../", import.meta.url), "same-origin");

export function useStyles(name) {
  document.head.append(element("link", { rel: "stylesheet", href: new URL(name, import.meta.url) }));
}

await server.learnLanguage(document.documentElement.lang).catch(() => {}); // English will do.
