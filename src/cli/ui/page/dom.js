// Making elements. A user's text only ever becomes a text node.

/** @typedef {Node | string | null | undefined | false} Child */

/** @param {Child[]} children */
function present(children) {
  return children.filter((child) => typeof child === "string" || child instanceof Node);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

/**
 * Names a control for those who cannot see where it stands.
 * @template {Element} Control
 * @param {string} label
 * @param {Control} control
 */
export function labelled(label, control) {
  control.setAttribute("aria-label", label);
  return control;
}

/**
 * @param {string} className
 * @param {...Child} children
 */
export function box(className, ...children) {
  return element("div", { className }, ...children);
}

/**
 * The second click of a double click does nothing.
 * @param {string} label
 * @param {() => void} act
 */
export function button(label, act, className = "") {
  const onclick = (/** @type {MouseEvent} */ event) => event.detail > 1 || act();
  return element("button", { type: "button", className, onclick }, label);
}

/**
 * @param {string} label what it removes
 * @param {() => void} remove
 */
export function crossButton(label, remove) {
  return Object.assign(labelled(label, button("×", remove, "cross")), { title: label });
}

/**
 * A line of a list, with a cross that removes it.
 * @param {string} label of the cross
 * @param {() => void} remove
 * @param {...Child} children
 */
export function removableLine(label, remove, ...children) {
  return box("item", element("span", {}, ...children), crossButton(label, remove));
}

/**
 * @param {string} label
 * @param {string} accept
 * @param {(files: File[]) => void} take
 */
export function fileButton(label, accept, take, multiple = false) {
  return button(label, () => {
    const input = element("input", { type: "file", accept, multiple });
    input.onchange = () => take([...(input.files ?? [])]);
    input.click();
  });
}

/** @param {string} text */
export function hint(text) {
  return element("p", { className: "hint" }, text);
}

/** @type {Map<string, boolean>} */
export const openSections = new Map();

/**
 * A section that stays as the user left it when the form is drawn again.
 * @param {string} id
 * @param {string} title
 * @param {...Child} children
 */
export function folded(id, title, ...children) {
  const open = openSections.get(id) ?? false;
  const details = element("details", { open }, element("summary", {}, title), ...children);
  details.dataset.section = id;
  return details;
}

/**
 * Fills a container anew, and leaves the keyboard, the scrolling and the open sections as they were.
 * @param {HTMLElement} container
 * @param {() => Child[]} draw
 */
export function refill(container, draw) {
  for (const details of container.querySelectorAll("details"))
    openSections.set(details.dataset.section ?? "", details.open);
  const scrolled = () => [container, ...container.querySelectorAll(".scroll")];
  const offsets = scrolled().map((own) => [own.scrollLeft, own.scrollTop]);
  const restoreFocus = focusKeeper(container);
  container.replaceChildren(...present(draw()));
  scrolled().forEach((own, index) => offsets[index] && own.scrollTo(offsets[index][0], offsets[index][1]));
  restoreFocus();
}

/**
 * A control is known again by its name, and by its place among those of that name.
 * @param {HTMLElement} container
 */
function focusKeeper(container) {
  const focused = document.activeElement;
  if (!focused || !container.contains(focused)) return () => {};
  const nameOf = (/** @type {Element} */ control) =>
    control.getAttribute("aria-label") ?? control.textContent;
  const namesakes = () =>
    [...container.querySelectorAll("input, select, textarea, button, summary")].filter(
      (control) => nameOf(control) === nameOf(focused),
    );
  const place = namesakes().indexOf(focused);
  const caret = focused instanceof HTMLTextAreaElement ? focused.selectionEnd : undefined;
  return () => {
    const control = namesakes()[place];
    if (control instanceof HTMLElement) control.focus({ preventScroll: true });
    if (control instanceof HTMLTextAreaElement && caret !== undefined)
      control.setSelectionRange(caret, caret);
  };
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
