// Searches as the reader types, and draws the results as the options of a combobox.

import { element } from "../dom.js";

const SHOWN = 6;
// Of a snippet's start, only so many characters stay before its first match.
const LEAD = 40;

export function searchAsTyped(server, parameters) {
  return server.get("api/search", { n: SHOWN, typing: 1, complete: 1, ...parameters });
}

// The query that the results are for, if it is not what was typed.
export const searchedFor = (answer) => answer.read_as ?? answer.corrected ?? answer.completed;

export const quoted = (text) => element("bdi", {}, element("b", {}, text));

export function readingOf(server, answer) {
  const query = searchedFor(answer);
  return query ? server.pieces("Showing results for %(query)s.", { query: quoted(query) }) : [];
}

export function countOf(server, answer) {
  return server.say("Results: %(count)s", { count: answer.total.toLocaleString(server.reader.lang, { numberingSystem: "latn" }) });
}

// The API counts in code points.
function marked(text, spans) {
  const letters = [...text];
  const first = spans[0]?.[0] ?? 0;
  let done = first > LEAD ? letters.lastIndexOf(" ", first - LEAD / 2) + 1 : 0;
  const pieces = [done ? "… " : ""];
  for (const [start, end] of spans) {
    pieces.push(letters.slice(done, start).join(""), element("mark", {}, letters.slice(start, end).join("")));
    done = end;
  }
  return [...pieces, letters.slice(done).join("")];
}

// Only web addresses become links. Anything else leads to the stored text.
function addressOf(server, hit) {
  const url = hit.page_url ?? hit.url;
  return /^https?:\/\//i.test(url) ? url : server.address("document", { id: hit.id });
}

function shortAnswerOption(server, found) {
  const [[start, end]] = found.highlights;
  const letters = [...found.sentence];
  const part = (from, to) => letters.slice(from, to).join("");
  return element(
    "a",
    { role: "option", class: "hit short-answer", tabindex: -1, href: addressOf(server, found), lang: found.lang, dir: "auto" },
    element("span", { class: "answer-text" }, found.text),
    element("span", { class: "answer-sentence" }, part(0, start), element("mark", {}, part(start, end)), part(end)),
    element("span", { class: "hit-trail" }, element("bdi", {}, found.title || found.url || found.id)),
  );
}

// With `isCounted`, the first click is reported to the query log, with no identifier.
export function hitOptions(server, answer, q, isCounted = true) {
  function report(position) {
    if (!isCounted) return;
    isCounted = false;
    const options = { method: "POST", mode: "no-cors", credentials: "omit", keepalive: true };
    fetch(server.address("api/click", { q, position }), options).catch(() => {});
  }

  const hits = answer.results.map((hit, number) => {
    const trail = hit.trail.join(" › ");
    const labels = [hit.pinned && server.say("Pinned"), hit.file_type?.toUpperCase()].filter(Boolean);
    const tags = labels.map((label) => element("span", { class: "hit-type" }, label));
    const option = element(
      "a",
      { role: "option", class: "hit", tabindex: -1, href: addressOf(server, hit), lang: hit.lang, dir: "auto" },
      element("span", { class: "hit-title" }, hit.title || trail || hit.id),
      element("span", { class: "hit-trail" }, ...tags, element("bdi", {}, trail)),
      element("span", { class: "hit-snippet", dir: "auto" }, ...marked(hit.snippet, hit.highlights)),
    );
    for (const kind of ["click", "auxclick"]) option.addEventListener(kind, () => report(number + 1));
    return option;
  });
  return answer.answer ? [shortAnswerOption(server, answer.answer), ...hits] : hits;
}
