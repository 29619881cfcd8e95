// Tells the reader why a search failed, and the webmaster what to change.

const warned = new Set();

export function warn(text) {
  if (!warned.has(text)) console.error(`Anvesh: ${text}`);
  warned.add(text);
}

// A browser tells a script nothing of a refused origin. But a request that needs no leave gets through.
function isReachable(server) {
  const options = { mode: "no-cors", credentials: "omit", cache: "no-store", signal: AbortSignal.timeout?.(5000) };
  return fetch(server.address("widget.js"), options).then(() => true, () => false);
}

// Returns the reader's `text`, and whether Anvesh's own page would answer.
export async function explain(server, error) {
  if (error.status === 429) return { text: server.say("Too many searches. Wait a moment, and try again.") };
  if (!navigator.onLine) return { text: server.say("You are offline. Check your connection, and try again.") };
  const text = server.say("Search is not available just now.");
  const elsewhere = { text: server.say("Search is not set up for this site."), hasOwnPage: true };
  if (error.status === 401) {
    warn("the setting private_search is on, and the widget shows public pages only.");
    return elsewhere;
  }
  if (error.status) {
    warn(`the server answered ${error.status}: ${error.message.slice(0, 300)}`);
  } else if (error.name === "TypeError" && !server.hasAnswered) {
    if (await isReachable(server)) {
      warn(`this page's origin is not allowed. In anvesh.toml, set allowed_origins = ["${location.origin}"] and restart Anvesh.`);
      return elsewhere;
    }
    warn(`cannot reach ${server.base}. If this page has a Content-Security-Policy, add ${server.base.origin} to its connect-src.`);
  }
  return { text };
}
