// A press beside a box applies the text that was typed there. The state changes at once, but the page holds still until
// the press has made its click. Otherwise the control under the pointer could move or be replaced, and miss the click.

/** What ends a press, or shows that it will make no click. */
const ENDINGS = ["mouseup", "contextmenu", "dragend", "keydown", "scroll"];

/** The box with text that Enter has not applied. @type {EventTarget | null} */
let edited = null;
/** @type {{ box: EventTarget, isOver: Promise<void>, end: () => void, applying: Promise<unknown>[] } | undefined} */
let press;

/**
 * Changes the page now, or else as soon as the press that has left a box is over.
 * @template T
 * @param {() => T} change
 */
export const afterPress = (change) => (press ? press.isOver.then(change) : change());

/**
 * Makes the click wait for a box whose text needs the module to be applied, so that it acts on what was typed.
 * @template T
 * @param {Promise<T>} applying
 */
export function beforeClick(applying) {
  press?.applying.push(applying.catch(() => {}));
  return applying;
}

/** Applying one thing may go on to another. @param {Promise<unknown>[]} applying */
async function finish(applying) {
  for (const step of applying) await step;
}

/** @type {(type: string, listener: (event: MouseEvent & KeyboardEvent) => unknown) => void} */
const listen = (type, listener) => addEventListener(type, /** @type {EventListener} */ (listener), true);

listen("input", ({ target }) => (edited = target));
listen("keydown", ({ key }) => key === "Enter" && (edited = null));
listen("mousedown", ({ target }) => {
  // An open list of options takes the end of the press for itself.
  if (press || !edited || edited !== document.activeElement || target instanceof HTMLSelectElement) return;
  if (
    edited === target ||
    !(/** @type {Element} */ (edited).matches('textarea, input:not([type="checkbox"])'))
  )
    return;
  let end = () => {};
  press = { box: edited, isOver: new Promise((resolve) => (end = resolve)), end, applying: [] };
});
for (const type of ENDINGS) {
  listen(type, ({ target }) => {
    const ended = press;
    // A box scrolls back to its start when it is left.
    if (!ended || (type === "scroll" && target === ended.box)) return;
    // The click comes in the same task as the end of the press.
    setTimeout(async () => {
      await finish(ended.applying);
      if (press === ended) press = undefined;
      ended.end();
    });
  });
}
listen("click", (event) => {
  const control = /** @type {Element} */ (event.target).closest("a, button");
  if (!press?.applying.length || !event.isTrusted || !control) return;
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  finish(press.applying).then(() => control.dispatchEvent(new MouseEvent("click", event)));
});
