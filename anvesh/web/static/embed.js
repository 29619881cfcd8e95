// The operator's page for the widget: its tag and preview follow the options, and the tag can be copied.

const form = document.querySelector("#options");
const [tag, copy] = ["#tag", "#copy"].map((selector) => document.querySelector(selector));

async function follow() {
  const query = `?${new URLSearchParams(new FormData(form))}`;
  const page = new DOMParser().parseFromString(await (await fetch(query)).text(), "text/html");
  if (query !== `?${new URLSearchParams(new FormData(form))}`) return;
  if (!page.querySelector("#tag")) {
    form.submit(); // The page that comes says what is wrong.
    return;
  }
  history.replaceState(null, "", query);
  tag.textContent = page.querySelector("#tag").textContent;
  copy.textContent = "Copy";
  // A parsed script never runs, so it is made anew.
  const script = document.createElement("script");
  for (const { name, value } of page.querySelector("#preview script").attributes) script.setAttribute(name, value);
  document.querySelector("#preview").replaceChildren(script);
}

form.addEventListener("change", follow);
form.querySelector("button").hidden = true;
copy.hidden = false;
copy.addEventListener("click", async () => {
  getSelection().selectAllChildren(tag);
  // Without HTTPS there is no clipboard.
  const isCopied = await navigator.clipboard?.writeText(tag.textContent).then(() => true, () => false);
  copy.textContent = isCopied ? "Copied" : "Selected: press Ctrl+C";
});
