// What the scripts know of Anvesh: its address, and its words in the reader's language.

const GIVE_UP_MILLISECONDS = 15000;

export class Server {
  // `base` ends with a slash. `credentials` is as `fetch` takes it.
  constructor(base, credentials) {
    this.base = base;
    this.credentials = credentials;
    this.reader = { lang: "en", dir: "ltr", messages: {}, keyboards: [] };
  }

  address(path, parameters = {}) {
    const url = new URL(path, this.base);
    for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, value);
    return url.href;
  }

  // An error has a `status` if the server answered.
  async get(path, parameters, milliseconds = GIVE_UP_MILLISECONDS) {
    const options = { credentials: this.credentials, signal: AbortSignal.timeout?.(milliseconds) };
    const response = await fetch(this.address(path, parameters), options);
    if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status });
    this.hasAnswered = true;
    return response.json();
  }

  async learnLanguage(ui) {
    this.reader = await this.get("widget.json", { ui }, GIVE_UP_MILLISECONDS / 3);
  }

  // Returns the pieces of a message. Its values may be elements.
  pieces(message, values = {}) {
    const translated = this.reader.messages[message] ?? message;
    return translated.split(/%\((\w+)\)s/).map((piece, number) => (number % 2 ? values[piece] : piece));
  }

  say(message, values) {
    return this.pieces(message, values).join("");
  }
}
