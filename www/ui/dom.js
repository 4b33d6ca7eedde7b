// Builds elements. Text only ever becomes text nodes, so nothing that a user types can turn into markup.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: never) => unknown)>} Attributes */

/**
 * Sets attributes. A function listens to the event that its key names, and false or nothing removes the attribute.
 * @param {Element} element
 * @param {Attributes} attributes
 */
export function assign(element, attributes) {
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value === "function") element.addEventListener(name, /** @type {EventListener} */ (value));
    else if (value === false || value === null || value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
}

/** @type {(child: Child) => child is false | null | undefined} */
const isNothing = (child) => child === false || child === null || child === undefined;

/**
 * Replaces an element's children.
 * @param {Element} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  // One at a time, since a large diagram has more parts than a call can take arguments.
  for (const child of children.flat()) {
    if (!isNothing(child)) element.append(typeof child === "number" ? String(child) : child);
  }
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function built(element, attributes, children) {
  assign(element, attributes);
  if (children.length > 0) fill(element, ...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Child | Child[])[]} children
 */
export const html = (tag, attributes = {}, ...children) =>
  built(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Child | Child[])[]} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  built(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * @param {string} tag
 * @param {(Child | Child[])[]} children
 */
export const math = (tag, ...children) =>
  built(document.createElementNS("http://www.w3.org/1998/Math/MathML", tag), {}, children);

/**
 * @param {Child[]} items
 * @param {string} separator
 */
export const joined = (items, separator) =>
  items.flatMap((item, index) => (index > 0 ? [separator, item] : [item]));

/** @typedef {(...children: (Child | Child[])[]) => HTMLElement} Block */
/** @typedef {(kind: string | false, ...children: (Child | Child[])[]) => HTMLElement} Classed `kind` is its classes */

/** @type {Classed} */
export const div = (kind, ...children) => html("div", { class: kind }, ...children);
/** @type {Classed} */
export const span = (kind, ...children) => html("span", { class: kind }, ...children);

/** @type {Block} */
export const paragraph = (...children) => html("p", {}, ...children);
/** A remark in a quiet colour. @type {Block} */
export const aside = (...children) => html("p", { class: "quiet" }, ...children);
/** What the user should know, and is told by a screen reader too. @type {Block} */
export const advice = (...children) => html("p", { class: "advice", role: "status" }, ...children);
/** @type {Block} */
export const toolbar = (...children) => div("toolbar", ...children);

/** The outermost element of a view. @type {Block} */
export const viewOf = (...children) => div("view", ...children);

/** A box that the keyboard can scroll. @type {(kind: string, label: string, content?: Child) => HTMLElement} */
export const scrolling = (kind, label, content) =>
  html("div", { class: kind, tabindex: 0, role: "region", "aria-label": label }, content);

/** @type {(heading: Child | Child[], cells: (Child | Child[])[], attributes?: Attributes) => HTMLElement} */
export const tableRow = (heading, cells, attributes = {}) =>
  html(
    "tr",
    attributes,
    html("th", { scope: "row" }, heading),
    cells.map((cell) => cell !== false && html("td", {}, cell)),
  );

/** @param {Child[]} headings */
export function tableHead(headings) {
  const cells = headings.map((name) => name !== false && html("th", { scope: "col" }, name));
  return html("thead", {}, html("tr", {}, cells));
}

/** @type {(kind: string, headings: Child[], rows: HTMLElement[]) => HTMLElement} */
export const table = (kind, headings, rows) =>
  html("table", { class: kind }, tableHead(headings), html("tbody", {}, rows));

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Replaces an element's children, but does not disturb those that stay. The focus, and any text that is being typed,
 * pass to the control that takes the place of the one that had them.
 * @param {HTMLElement} element
 * @param {(Child | Child[])[]} children
 */
export function refill(element, ...children) {
  const controls = () =>
    /** @type {HTMLInputElement[]} */ ([...element.querySelectorAll("a, button, input, select, summary")]);
  const focused = /** @type {HTMLInputElement} */ (document.activeElement);
  const place = controls().indexOf(focused);
  const wanted = children
    .flat()
    .flatMap((child) => (isNothing(child) ? [] : child instanceof Node ? child : new Text(String(child))));
  const isLost = place >= 0 && !wanted.some((child) => child.contains(focused));
  const isBox = isLost && ["text", "number"].includes(focused.type);
  const typed = isBox && focused.value !== focused.defaultValue ? focused.value : undefined;
  // Removing the box would apply half of a number.
  if (isBox) focused.value = focused.defaultValue;
  for (const child of [...element.childNodes]) if (!wanted.includes(child)) child.remove();
  wanted.forEach(
    (child, at) =>
      element.childNodes[at] === child || element.insertBefore(child, element.childNodes[at] ?? null),
  );
  if (place < 0 || document.activeElement === focused) return;
  const now = controls();
  const twin = isLost ? now.find(({ name }) => name && name === focused.name) : focused;
  (twin ?? now[Math.min(place, now.length - 1)])?.focus({ preventScroll: true });
  if (!isBox || !twin) return;
  // Typing replaces the number, as it does after Tab.
  twin.select();
  // Only text that is entered this way fires a change when the box is left.
  if (typed !== undefined) document.execCommand("insertText", false, typed);
}

/** Waits until the browser has shown what has changed. A hidden page gets no frames. */
export const afterFrame = () =>
  new Promise((resolve) =>
    document.hidden ? setTimeout(resolve) : requestAnimationFrame(() => setTimeout(resolve)),
  );

/**
 * Scrolls to an element. Within a frame it moves only the box around it, as the host's page would otherwise move too.
 * @param {Element | null} element
 * @param {"start" | "nearest"} [block]
 */
export function bringIntoSight(element, block = "start") {
  if (parent === window) return element?.scrollIntoView({ block });
  const box = element?.closest(".sheet, .list, .frame");
  if (!element || !box) return;
  const [{ top, bottom }, frame] = [element, box].map((part) => part.getBoundingClientRect());
  const above = top - frame.top - (parseFloat(getComputedStyle(box).scrollPaddingTop) || 0);
  box.scrollBy(0, block === "start" ? above : Math.min(above, Math.max(bottom - frame.bottom, 0)));
}
