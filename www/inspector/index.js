// The inspector: a box that takes any semigroup, and everything about the one in it.

import { LASTING, Refusal, workers } from "../engine/workers.js";
import { Fault, loadPart } from "../engine/module.js";
import { Task } from "../engine/tasks.js";
import { advice, aside, div, fill, html, joined, paragraph, refill, span } from "../ui/dom.js";
import { semigroupLink, stateLink } from "../ui/links.js";
import { glossary } from "../ui/terms.js";
import { inPrint, sentenceInPrint } from "../ui/typeset.js";
import { alertOf, button } from "../ui/widgets.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { BranchReport, Named, Overview } from "../generated/core/arf_explorer.js" */
/** @import { App } from "../ui/app.js" */
/** @import { State } from "../state/state.js" */

/** @typedef {{ overview: Overview, branch?: BranchReport }} Inspection */

const PAPER = "https://arxiv.org/abs/1604.08929";
const EXAMPLES = ["5, 7", "{0, 4, 6, 8, →}", "gaps 1, 2, 4", "Arf(10, 14, 27)", "(t⁴, t⁶ + t⁷)"];
/** Longer text goes into the link by the semigroup's short name. */
const LONGEST_IN_LINK = 300;
/** A branch is more than its semigroup, so it stays in the link for as long as a browser is sure to take that. */
const LONGEST_BRANCH_IN_LINK = 20_000;

const loadReport = () => loadPart(() => import("./report.js"));

/**
 * What a text gives, or its refusal with the readings that it leaves to choose from.
 * @param {Caller} caller
 * @param {string} text
 * @returns {Promise<{ inspection?: Inspection, refusal?: Refusal, offers: [string, Named][] }>}
 */
async function read(caller, text) {
  try {
    const [overview, branch] = await workers.inspector.call(caller, "inspection", text);
    return { inspection: { overview, branch }, offers: [] };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    if (refusal.code === "limit") return { refusal, offers: [] };
    return { refusal, offers: await workers.inspector.call(caller, "offers", text) };
  }
}

/**
 * @param {string} typed
 * @param {Inspection} inspection
 */
function textInLink(typed, { overview, branch }) {
  if (typed.length <= LONGEST_IN_LINK) return typed;
  return branch && branch.text.length <= LONGEST_BRANCH_IN_LINK ? branch.text : overview.subject.name;
}

function citation() {
  const title = html("a", { href: PAPER, rel: "noreferrer" }, "Parametrizing Arf numerical semigroups");
  return aside("“The paper” is ", title, ", by García-Sánchez, Heredia, Karakaş and Rosales.");
}

export class Inspector {
  #app;
  /** Reads what was typed, before that changes the state. @type {Task<{ typed: string }, void>} */
  #reading = new Task((caller, { typed }) => this.#accept(caller, typed), {
    onError: (error) => fill(this.#problem, alertOf(error)),
    onCancel: () => this.#markCancelled(),
  });
  /** @type {Task<State, void>} */
  #reporting = new Task((caller, { s }) => this.#reportOn(caller, s), {
    onError: (error) => {
      this.#body.classList.remove("stale");
      this.#explain(error);
    },
    onCancel: () => this.#markCancelled(),
  });
  // A text area, since pasted line ends can matter and an input would drop them.
  #box = html("textarea", {
    id: "semigroup",
    rows: 1,
    spellcheck: "false",
    autocapitalize: "off",
    placeholder: "e.g. 3, 5, 7",
  });
  /** Where the page was before the sheet was raised. */
  #scrolled = 0;
  #problem = html("div");
  #body = div("report");
  #announcement = html("p", { role: "status", class: "unseen" });
  /** On a phone the inspector is a sheet over the view. Lowered, it shows this button and the box. */
  #handle = button("", () => this.#raise(this.#handle.ariaExpanded !== "true"), {
    class: "sheet-handle",
    "aria-expanded": "false",
  });
  /** The key of the inspected semigroup, if it is Arf. @type {string | undefined} */
  #key;
  /** What `s` was when the box was last set. @type {string | undefined} */
  #text;
  /** What was last typed and read, which the link may give by a short name. @type {Inspection | undefined} */
  #typed;
  /** The report on show. It works until another takes its place. @type {ReturnType<typeof import("./report.js").createReport> | undefined} */
  #report;

  /**
   * @param {HTMLElement} element
   * @param {App} app
   */
  constructor(element, app) {
    this.#app = app;
    this.#box.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.#submit();
    });
    const inspect = button("Inspect", () => this.#submit());
    fill(
      element,
      this.#handle,
      html("label", { for: "semigroup" }, "Find or inspect a semigroup"),
      div("entry", this.#box, inspect),
      this.#problem,
      this.#body,
      glossary(),
      citation(),
      this.#announcement,
    );
    element.addEventListener("keydown", ({ key }) => key === "Escape" && this.#raise(false));
    // Whatever takes the focus in the sheet must be in sight.
    element.addEventListener(
      "focusin",
      ({ target }) =>
        /** @type {Element} */ (target).getBoundingClientRect().bottom > innerHeight && this.#raise(true),
    );
  }

  /** @param {boolean} isRaised */
  #raise(isRaised) {
    if (this.#handle.ariaExpanded === String(isRaised) || this.#handle.offsetHeight === 0) return;
    this.#handle.ariaExpanded = String(isRaised);
    // The page scrolls behind the sheet, so that what the report is about stays in sight.
    if (isRaised) {
      this.#scrolled = scrollY;
      document.querySelector('#stage [aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
    } else {
      this.#handle.parentElement?.scrollTo(0, 0);
      scrollTo(0, this.#scrolled);
    }
  }

  /** @param {Element} part */
  #bringIntoSight(part) {
    this.#raise(true);
    const panel = /** @type {HTMLElement} */ (this.#handle.parentElement);
    const [{ top, bottom }, frame] = [part.getBoundingClientRect(), panel.getBoundingClientRect()];
    const [above, below] = [top - frame.top - this.#handle.offsetHeight, bottom - frame.bottom];
    panel.scrollBy(0, part === this.#box ? -panel.scrollTop : Math.max(Math.min(above, below), 0));
  }

  /** Lowers the sheet, so that the view behind it can be seen. */
  lower() {
    this.#raise(false);
  }

  /** Loads what the first report will need, so that the first click is as quick as the rest. */
  prepare() {
    for (const worker of [workers.inspector, workers.quick])
      worker.call(LASTING, "inspection", "2, 3").catch(() => {});
    loadReport().catch(() => {});
  }

  /** Gives up typed text that is still being read, as the user has since chosen what to inspect. */
  dropTyped() {
    if (this.#reading.isUnfinished) this.#text = undefined;
    this.#reading.stop();
  }

  #submit() {
    const [{ store }, typed] = [this.#app, this.#box.value.trim()];
    if (!typed && store.state.s) return store.update({ s: "" });
    this.#reading.start({ typed });
  }

  /**
   * @param {Caller} caller
   * @param {string} typed
   */
  async #accept(caller, typed) {
    this.#problem.querySelector(".advice")?.remove();
    const { inspection, refusal, offers } = await read(caller, typed);
    // Text that cannot be read stays in the box, and leaves the state as it was.
    this.#explain(refusal, offers);
    if (!inspection) return;
    const { overview, branch } = (this.#typed = inspection);
    this.#text = textInLink(typed, inspection);
    for (const task of [this.#reading, this.#reporting]) task.stop();
    this.#app.store.update({ s: this.#text }, { centre: true });
    // A diagram shows an Arf semigroup, and only the report can show any other, a branch, or another reading.
    const isInDiagram = overview.arf && !branch && overview.alternatives.length === 0;
    this.#raise(!isInDiagram || !document.querySelector(".diagram"));
  }

  /**
   * @param {unknown} error
   * @param {[string, Named][]} [offers]
   * @param {string} [below] what the report under the message is of
   */
  #explain(error, offers = [], below = this.#report && "the last semigroup that could be read") {
    this.#box.ariaInvalid = error ? "true" : null;
    if (error) this.#raise(true);
    const choices = offers.map(([how, semigroup]) =>
      html("span", {}, `Read it as ${sentenceInPrint(how)}: `, this.#choice(semigroup)),
    );
    // The view reports a fault of the machinery.
    const isShown = Boolean(error) && !(error instanceof Fault);
    fill(this.#problem, isShown && alertOf(error, ...choices, below && `Below is ${below}.`));
  }

  #markCancelled() {
    const below = this.#report && " Below is the last semigroup that was read.";
    fill(this.#problem, advice("Reading this was cancelled.", below));
  }

  /**
   * A link that takes the place of the refused text, even when it leads to the semigroup already shown.
   * @param {Named} semigroup
   */
  #choice(semigroup) {
    const link = semigroupLink(semigroup);
    link.addEventListener("click", () => this.#setText(this.#app.store.state.s));
    return link;
  }

  /** @param {string} text */
  #setText(text) {
    this.#box.value = this.#text = text;
    this.#typed = undefined;
    this.#explain(undefined);
  }

  /**
   * A link's text that is now found doubtful still opens, in its plainest reading and under the doubt.
   * @param {Caller} caller
   * @param {string} text
   * @returns {Promise<Inspection>}
   */
  async #inspectionOfLink(caller, text) {
    const { inspection, refusal, offers } = await read(caller, text);
    if (inspection) return inspection;
    if (refusal?.code !== "unreadable" || offers.length === 0) throw refusal;
    const [reading, { name }] = offers[0];
    this.#explain(refusal, offers, "the first of these");
    const [overview] = await workers.inspector.call(caller, "inspection", name);
    return { overview: { ...overview, reading, alternatives: [] } };
  }

  /**
   * Resolves to the key of the semigroup's node, if it is Arf. A branch has the node of its own Arf semigroup.
   * @param {State} state
   * @param {boolean} [isRestored] from a link, and not by a click
   */
  async show(state, isRestored) {
    const isNew = state.s !== this.#text;
    if (isNew) this.#setText(state.s);
    await this.#reporting.run(state).catch(() => {});
    await this.#report?.showSections(this.#app.store.state);
    // A link with one open fold is about that fold.
    const [fold, ...others] = this.#body.querySelectorAll(":scope > details[open]");
    if (isNew && isRestored && fold && others.length === 0) this.#bringIntoSight(fold);
    return this.#key;
  }

  /**
   * @param {Caller} caller
   * @param {string} s
   */
  async #reportOn(caller, s) {
    this.#problem.querySelector(".advice")?.remove();
    this.#body.classList.add("stale");
    const [{ overview, branch } = /** @type {Partial<Inspection>} */ ({}), part] = s
      ? await Promise.all([this.#typed ?? this.#inspectionOfLink(caller, s), loadReport()])
      : [];
    const node = overview?.arf && (await workers.inspector.call(caller, "nodeFacts", overview.arf.key));
    const curves = branch && (await loadPart(() => import("./branch.js")));
    caller.signal.throwIfAborted();
    const lead = overview && branch && curves?.branchReport(this.#app, overview, branch);
    this.#report?.stop();
    this.#report = overview && part?.createReport(this.#app, s, overview, node, lead);
    this.#key = (branch?.own ?? overview?.arf)?.key;
    refill(this.#body, this.#report?.elements ?? this.#welcome());
    this.#body.classList.remove("stale");
    if (branch) this.#bringIntoSight(this.#box);
    fill(
      this.#announcement,
      branch && "The value semigroup ",
      overview && `${inPrint(overview.subject.label)} is ${overview.arf ? "" : "not "}Arf.`,
    );
    const verdict = overview?.arf ? `Arf, of genus ${overview.genus}` : "not Arf";
    fill(
      this.#handle,
      html("span", {}, overview ? inPrint(branch?.text ?? overview.subject.label) : "Inspector"),
      overview && (branch ? ` has δ = ${branch.delta}` : ` is ${verdict}`),
    );
  }

  #welcome() {
    const links = EXAMPLES.map((s) => span("whole", stateLink({ s }, s)));
    return [
      paragraph(
        "Click a node, or type any numerical semigroup: by generators, small elements, gaps, Kunz coordinates or multiplicity sequence. It also takes a branch of a curve. Text from a paper, GAP, Sage, Singular or Macaulay2 can be pasted as it is.",
      ),
      paragraph("For example: ", joined(links, " · ")),
    ];
  }
}
