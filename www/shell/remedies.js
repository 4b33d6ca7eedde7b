// What to offer beside an error.

import { firstLevels, membersOf } from "../engine/ending.js";
import { Refusal, isInfinite, workers } from "../engine/workers.js";
import { LIMITS } from "../generated/limits.js";
import { tableOf, whyMeaningless } from "../state/among.js";
import { sorted } from "../state/columns.js";
import { AXES, CHECKED_QUANTITIES, operandOf } from "../state/invariants.js";
import { quoted } from "../state/link.js";
import { hasDepthBound, withGenusBound, withSmallMultiplicity, without } from "../state/selection.js";
import { DEFAULTS, evaluatedIn, shapeOf, showing, typedQuantities } from "../state/state.js";
import { html } from "../ui/dom.js";
import { mended } from "../ui/expression-box.js";
import { stateLink } from "../ui/links.js";
import { inPrint } from "../ui/typeset.js";
import { conditionInWords, grouped, titleOf } from "../ui/words.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Part, Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

const LAYERS_ADDED = 6;
/** A refusal quotes at least so much of an expression. */
const QUOTED_LENGTH = 60;
/** So few further multiplicities keep a deep selection small. */
const MULTIPLICITIES_ADDED = 2;

/**
 * Links to nearby states that may work.
 * @param {State} state
 * @param {unknown} error
 */
export function remedies(state, error) {
  const { view, selection, root, near } = state;
  if (isInfinite(error) || view === "semigroup" || whyMeaningless(state)) return [];
  const { expression } = error instanceof Refusal ? error.details : {};
  if (expression !== undefined) return otherExpressions(state, expression, mended(error));
  const ofQuantities = error instanceof Refusal ? otherQuantities(state, error) : [];
  if (ofQuantities.length > 0) return ofQuantities;
  if (isTooLargeToSearch(error) || (error instanceof Refusal && error.code === "overflow"))
    return withoutSearch(state);
  // Where a part of a diagram is too large, so is the whole.
  if (isTooLargeToDraw(error)) return [stateLink(showing("list", selection), "Show the list")];
  const limit = error instanceof Refusal ? error.limit : undefined;
  if (limit === "ALL_GENUS") return withinLimit(selection, "Count", limit);
  if (view === "counts") return otherCounts(state, limit);
  if (!(error instanceof Refusal)) return [];
  const isTooDeep = limit === "WIDE_GENUS" || limit === "LEVEL_GENUS";
  const nearer = isTooDeep ? withinLimit(selection, "Show them", limit) : [];
  if (limit === "WIDE_GENUS" && selection.children !== undefined) {
    const change = { selection: without(selection, "children") };
    return [...nearer, stateLink(change, `Drop ${conditionInWords(selection, "children")}`)];
  }
  if (isTooDeep) return nearer;
  return [
    view === "tree" && root && stateLink({ root: "" }, "Start from ℕ"),
    view === "hasse" && near && stateLink({ near: "", to: "" }, "Show the whole diagram"),
  ].filter((link) => typeof link === "object");
}

/**
 * Links out of a view that is refused beyond Arf.
 * @param {State} state
 * @param {unknown} error
 */
export function waysBack(state, error) {
  const { view, selection } = state;
  const isMistake = error instanceof Refusal && error.details.expression !== undefined;
  if (view === "semigroup" || !selection.among || isMistake) return [];
  const arf = without(selection, "among");
  const needsEnd = view === "families" ? false : !hasDepthBound(arf) && tableOf(selection) !== undefined;
  const back = stateLink(
    { selection: needsEnd ? withGenusBound(arf) : arf },
    "Go back to the Arf semigroups",
  );
  const isOutside = selection.among === "med" && error instanceof Refusal && error.code === "no-diagram";
  if (isOutside)
    return [stateLink({ selection: { ...selection, among: "all" } }, "Choose among all semigroups")];
  if (!whyMeaningless(state)) return [back];
  return [
    back,
    view === "counts"
      ? stateLink({ panel: "counts" }, "Show the totals")
      : stateLink({ view: "list" }, "Show the list"),
  ];
}

/**
 * Links that mend or drop an expression of the link.
 * @param {State} state
 * @param {string} wrong
 * @param {ReturnType<typeof mended>} mend
 */
function otherExpressions(state, wrong, mend) {
  const { selection, claim, sort, extra = [] } = state;
  const quantities = typedQuantities(state).filter(({ text }) => text === wrong);
  /** @type {(text?: string) => Partial<State>} */
  const instead = (text) => {
    if (selection.where === wrong)
      return { selection: text ? { ...selection, where: text } : without(selection, "where") };
    const others = extra.flatMap((column) => (column === wrong ? (text ?? []) : column));
    return {
      claim: claim === wrong ? text : claim,
      sort: sort === wrong ? text : sort,
      extra: others.length > 0 ? others : undefined,
      ...Object.fromEntries(quantities.map(({ key }) => [key, text ?? usual(state, key)])),
    };
  };
  return [...(mend ? [stateLink(instead(mend.text), mend.label)] : []), stateLink(instead(), "Drop it")];
}

/** @type {(state: State, key: keyof State) => unknown} */
const usual = ({ view }, key) => (view === "hasse" && key === "colour" ? "none" : DEFAULTS[key]);

/**
 * Links that round or drop the quantity that a refusal is about: a fraction on an axis, an overflow, or a limit.
 * @param {State} state
 * @param {Refusal} error
 */
const otherQuantities = (state, { code, limit = "", message }) =>
  typedQuantities(state).flatMap(({ key, text }) => {
    const { key: canonical = text, plain = text } = CHECKED_QUANTITIES.get(text) ?? {};
    const isNamed = [canonical, plain].some((form) => message.includes(form.slice(0, QUOTED_LENGTH)));
    if (!(["overflow", "bad-argument"].includes(code) ? isNamed : /^(EXPRESSION|TALLY)_/.test(limit)))
      return [];
    const rounded = [`floor(100 * ${operandOf(text)})`, `floor(${canonical})`];
    // An integer that is too large is refused in the same words.
    const mayBeFraction = code === "bad-argument" && /[/.-]/.test(canonical);
    return [
      ...(mayBeFraction ? rounded.map((whole) => stateLink({ [key]: whole }, `Use ${quoted(whole)}`)) : []),
      stateLink({ [key]: usual(state, key) }, `Drop ${quoted(text)}`),
    ];
  });

/**
 * A refused list has no controls to leave its order or its columns by.
 * @param {State} state
 */
function withoutSearch({ view, selection: { multiplicity, where }, sort, extra, claim, by }) {
  const hasFamilies = typeof multiplicity === "number" && multiplicity <= LIMITS.FAMILY_MULTIPLICITY.most;
  return [
    view === "list" && where && hasFamilies && stateLink({ view: "families" }, "Show their families"),
    view === "list" && sort && stateLink({ sort: undefined }, "Drop the sort order"),
    view === "list" && extra && stateLink({ extra: undefined }, "Drop the added columns"),
    view === "conjecture" && claim && stateLink({ claim: undefined }, "Drop the statement"),
    view === "counts" && by && stateLink({ panel: "counts", by: "" }, "Show the totals"),
  ].filter((link) => typeof link === "object");
}

/**
 * A link to the same view, with the first bound that passes a limit on genus brought back to it.
 * @param {Selection} selection
 * @param {string} verb
 * @param {"LEVEL_GENUS" | "WIDE_GENUS" | "HEAT_MAP_GENUS" | "ALL_GENUS"} limit
 */
function withinLimit(selection, verb, limit) {
  const { most } = LIMITS[limit];
  // The conductor and the Frobenius number are at least the genus.
  for (const axis of /** @type {const} */ (["genus", "conductor", "frobenius"])) {
    const [low = 0, high = low] = [selection[axis]].flat();
    if (high <= most) continue;
    const change = { selection: { ...selection, [axis]: low < most ? [low, most] : most } };
    return [stateLink(change, `${verb} ${low < most ? "to" : "at"} ${titleOf(axis)} ${grouped(most)}`)];
  }
  return [];
}

/**
 * A refused panel has no tabs to leave it by.
 * @param {State} state
 * @param {string | undefined} limit
 */
function otherCounts({ panel, by, selection }, limit) {
  if (limit === "LEVEL_GENUS") return withinLimit(selection, "Count", limit);
  const shorter =
    limit === "WIDE_GENUS" || limit === "HEAT_MAP_GENUS" ? withinLimit(selection, "Count", limit) : [];
  if (panel !== "counts" || by)
    return [...shorter, stateLink({ panel: "counts", by: "" }, "Show the totals")];
  if (shorter.length > 0) return shorter;
  if (tableOf(selection))
    return [stateLink({ view: "statistics", chart: undefined, of: "genus" }, "Show their genus in bins")];
  return AXES.flatMap((axis) => {
    const [low = 0, high = low] = [selection[axis]].flat();
    const last = low + LIMITS.TABLE_ROWS.most - 1;
    const change = { selection: { ...selection, [axis]: [low, last] } };
    return high > last && high < Infinity && selection.multiplicity !== undefined
      ? stateLink(change, `Count to ${titleOf(axis)} ${grouped(last)}`)
      : [];
  });
}

/** @param {unknown} error */
export const isTooLargeToDraw = (error) =>
  error instanceof Refusal && /^(DIAGRAM|TREE)_/.test(error.limit ?? "");

/** @param {unknown} error */
export const isTooLargeToSearch = (error) =>
  error instanceof Refusal && /^(CANDIDATE|BEYOND)/.test(error.limit ?? "");

/**
 * A link to the least multiplicities of a selection that is too deep for the view, if they have a member.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {string} words
 */
async function* fewMultiplicities(caller, selection, words) {
  const [least, greatest] = await workers.view.call(caller, "bounds", selection, "multiplicity");
  const most = least + MULTIPLICITIES_ADDED;
  const part = greatest > most ? withSmallMultiplicity(selection, most) : selection;
  const narrower = part === selection ? "" : `, with multiplicity up to ${grouped(most)}`;
  if ((await membersOf(caller, part)) === "some") yield stateLink({ selection: part }, words + narrower);
}

/**
 * Links to parts of the selection that have an end, can be searched or fit the diagram, the most useful first.
 * @param {Caller} caller
 * @param {State} state
 * @param {unknown} error
 * @returns {AsyncGenerator<HTMLElement, void, void>}
 */
export async function* partsThatFit(caller, state, error) {
  const { view, selection, root, near } = state;
  /** @type {(parts: Part[]) => Selection} */
  const narrowed = (parts) => ({
    ...selection,
    ...Object.fromEntries(parts.map(({ axis, low, high }) => [axis, [low, high]])),
  });
  /** @type {(verb: string, ...parts: Part[]) => HTMLElement} */
  const linkTo = (verb, ...parts) => {
    const ranges = parts.map(({ axis, low, high }) => `${titleOf(axis)} ${grouped(low)} to ${grouped(high)}`);
    return stateLink({ selection: narrowed(parts), near: "", to: "" }, `${verb}: ${ranges.join(" and ")}`);
  };
  if (isInfinite(error)) {
    const { levels, emptyTo, members } = await firstLevels(caller, selection);
    if (emptyTo) return yield html("span", {}, `There is none up to genus ${grouped(emptyTo)}.`);
    const words = `Show them up to genus ${grouped(levels.genus[1])}`;
    const isTooDeep = levels.genus[1] > LIMITS[view === "tree" ? "TREE_GENUS" : "LEVEL_GENUS"].most;
    if (isTooDeep || (members ?? (await membersOf(caller, levels))) === "refused")
      return yield* fewMultiplicities(caller, levels, words);
    return yield stateLink({ selection: levels }, words);
  }
  if (isTooLargeToSearch(error)) {
    const searched = view === "list" ? sorted(state) : selection;
    const partOf = (/** @type {Selection} */ whole) =>
      workers.view.call(caller, "scannablePart", whole, evaluatedIn(state));
    // Beyond Arf, one genus that is too large has few members of small multiplicity. A smaller genus says more.
    if (selection.among && typeof selection.genus === "number") {
      const levels = await partOf({ ...searched, genus: [0, selection.genus] });
      if (levels?.axis === "genus")
        yield stateLink(
          { selection: { ...selection, genus: levels.high } },
          `Search genus ${levels.high}, which fits`,
        );
    }
    const part = await partOf(searched);
    if (!part) return;
    if (view === "tree") {
      const [, deepest] = await workers.view.call(caller, "bounds", narrowed([part]), "genus");
      if (deepest > LIMITS.TREE_GENUS.most)
        return yield* fewMultiplicities(caller, selection, "Search a part");
    }
    // Whole classes are quick to draw or refuse, so the offer can allow for the diagram's own limit too.
    if (view === "hasse" && selection.among && !selection.where) {
      const drawn = await workers.view.call(caller, "fittingPart", narrowed([part]), undefined);
      if (drawn)
        return yield linkTo("Draw the part that fits", ...(drawn.axis === part.axis ? [] : [part]), drawn);
    }
    return yield linkTo("Search the part that fits", part);
  }
  const [low, high] = await workers.view.call(caller, "bounds", selection, "genus");
  if (view === "tree") {
    if (selection.among) return;
    const { most } = LIMITS.TREE_GENUS;
    if (low <= most && high > most)
      return yield linkTo("Draw the part that fits", { axis: "genus", low, high: most });
  } else {
    // A single genus has no inclusions, so its part takes in the few above it.
    const genera = /** @type {Part} */ ({ axis: "genus", low: Math.max(low - LAYERS_ADDED, 0), high });
    const widened = low === high ? [genera] : [];
    const { part, first } = await workers.view.call(caller, "readablePart", narrowed(widened));
    if (part)
      yield linkTo(
        low === high ? "Draw a readable part with the layers above" : "Draw a readable part",
        ...(part.axis === "genus" ? [] : widened),
        part,
      );
    else if (first)
      yield stateLink(
        { selection: narrowed(widened), near: first.name, to: "", distance: 2 },
        `Draw the neighbours of ${inPrint(first.label)}`,
      );
    if (near) return;
  }
  const shape = view === "tree" ? shapeOf({ ...DEFAULTS, root }) : undefined;
  const part = await workers.view.call(caller, "fittingPart", selection, shape);
  if (part) yield linkTo("Draw the part that fits", part);
}
