// The operator's page for the widget: its tag and preview follow the options, and the tag can be copied.

const form = document.querySelector("#options");
const [tag, copy] = ["#tag", "#copy"].map((selector) => document.querySelector(selector));

const queryOf = (options) => `?${new URLSearchParams(new FormData(options))}`;
const asServed = form.cloneNode(true);
asServed.reset();
let shown = queryOf(asServed);

async function follow() {
  const query = queryOf(form);
  if (query === shown) return;
  const page = new DOMParser().parseFromString(await (await fetch(query)).text(), "text/html");
  if (query !== queryOf(form) || query === shown) return;
  if (!page.querySelector("#tag")) {
    form.submit(); // The page that comes says what is wrong.
    return;
  }
  shown = query;
  history.replaceState(null, "", query);
  tag.textContent = page.querySelector("#tag").textContent;
  copy.textContent = "Copy";
  // A parsed script never runs, so it is made anew.
  const script = document.createElement("script");
  for (const { name, value } of page.querySelector("#preview script").attributes) script.setAttribute(name, value);
  document.querySelector("#preview").replaceChildren(script);
}

form.addEventListener("change", follow);
follow(); // A choice may have been made before this script came, or restored by the browser.
form.querySelector("button").hidden = true;
copy.hidden = false;
copy.addEventListener("click", async () => {
  getSelection().selectAllChildren(tag);
  // Without HTTPS there is no clipboard.
  const isCopied = await navigator.clipboard?.writeText(tag.textContent).then(() => true, () => false);
  copy.textContent = isCopied ? "Copied" : "Selected: press Ctrl+C";
});
