// Reports the position of the first result that is opened. The link itself is left alone.

const reported = new WeakSet();

function report(event) {
  const item = event.target.closest?.(".hits[data-query] h2 a")?.closest(".hits > li");
  const list = item?.parentElement;
  if (!list || event.button > 1 || reported.has(list)) return;
  reported.add(list);
  const position = Number(list.dataset.start) + [...list.children].indexOf(item) + 1;
  const values = new URLSearchParams({ q: list.dataset.query, position });
  fetch(new URL(`../api/click?${values}`, import.meta.url), { method: "POST", keepalive: true }).catch(() => {});
}

document.addEventListener("click", report);
document.addEventListener("auxclick", report);
