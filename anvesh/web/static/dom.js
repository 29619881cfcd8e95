// Builds elements from text alone, so that nothing from a page or a reader can become markup.
export function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

// Drawn in place, since a host page's policy may forbid images.
export function icon(outline) {
  const [svg, path] = ["svg", "path"].map((name) => document.createElementNS("http://www.w3.org/2000/svg", name));
  const look = { fill: "none", stroke: "currentColor", "stroke-width": 1.7, "stroke-linecap": "round" };
  for (const pair of Object.entries({ viewBox: "0 0 24 24", width: 22, height: 22, "aria-hidden": true, ...look })) {
    svg.setAttribute(...pair);
  }
  path.setAttribute("d", outline);
  svg.append(path);
  return svg;
}

// A button that leaves the focus, and so the caret, in the input.
export function key(label, action, attributes = {}) {
  const button = element("button", { type: "button", ...attributes }, label);
  button.addEventListener("mousedown", (event) => event.preventDefault());
  button.addEventListener("click", action);
  return button;
}
