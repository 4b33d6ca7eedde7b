// The explorer within another page. styles/embed.css hides all but the view.

import { writeLink } from "../state/link.js";
import { assign, fill, html } from "../ui/dom.js";
import { bindLink } from "../ui/links.js";
import { button } from "../ui/widgets.js";

/** @import { Store } from "../state/store.js" */

/** What a click shows a wish to scroll. */
const SCROLLED = "table, details, .frame, .families";

/**
 * @param {HTMLElement} element the foot of the frame
 * @param {Store} store
 * @returns {() => void} follows the state
 */
export function createEmbedding(element, store) {
  const { classList } = document.documentElement;
  let first = store.state;
  addEventListener("hashchange", () => (first = store.state));
  // A frame has no Back of its own.
  const reset = button("Start over", () => store.update(first), { class: "link" });
  fill(element, reset, bindLink(html("a", {}, "Open in the Arf explorer"), { embed: undefined }));

  addEventListener("keyup", () => classList.add("engaged"));
  addEventListener("click", ({ target }) =>
    classList.toggle("engaged", Boolean(/** @type {Element} */ (target).closest(SCROLLED))),
  );
  addEventListener("blur", () => classList.remove("engaged"));
  document.documentElement.addEventListener("mouseleave", () => classList.remove("engaged"));

  return () => {
    classList.toggle("embedded", Boolean(store.state.embed));
    // The host may have several frames, whose landmarks must be told apart.
    assign(/** @type {Element} */ (element.closest("main")), {
      "aria-label": store.state.embed && document.title,
    });
    reset.hidden = !store.state.embed || writeLink(store.state) === writeLink(first);
  };
}
