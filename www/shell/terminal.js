// Which command answers a view that is refused as too large.

import { limitOf, workers } from "../engine/workers.js";
import { sorted } from "../state/columns.js";
import { AXES } from "../state/invariants.js";
import { USUAL_QUANTITIES } from "../state/state.js";
import { commandFor, commandOffer, listCommand } from "../ui/command.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { QuestionText } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

/**
 * @param {State} state
 * @returns {[string | undefined, QuestionText] | undefined} a command, and what it asks of the core
 */
function commandOf(state) {
  const {
    view,
    selection,
    claim,
    panel,
    chart,
    of = USUAL_QUANTITIES.of,
    against = USUAL_QUANTITIES.against,
  } = state;
  /** @type {(...by: string[]) => [string | undefined, QuestionText]} */
  const countBy = (...by) => [
    commandFor(["count", ...by.flatMap((axis) => ["--by", axis])], selection),
    { count: by },
  ];
  if (view === "conjecture" && claim) {
    // A minus sign would start an option.
    const command = commandFor(["test", claim.startsWith("-") ? ` ${claim}` : claim], selection);
    return [
      command,
      {
        statistic: {
          by: [
            [claim, 1],
            ["genus", 1],
          ],
        },
      },
    ];
  }
  if (view === "counts") {
    if (panel === "heat" || panel === "children")
      return countBy(panel === "heat" ? "conductor" : panel, "genus");
    return countBy(...[state.by || (AXES.find((axis) => Array.isArray(selection[axis])) ?? [])].flat());
  }
  if (view === "statistics") {
    const by = chart === "pair" ? [against, of] : chart === "extremes" ? ["genus", of] : [of];
    const mayBeFraction = by.some((text) => /[/.]|frac|\^\W*-/.test(text));
    return mayBeFraction
      ? [listCommand({ selection, sort: undefined, columns: [], extra: by }), "index"]
      : countBy(...by);
  }
  return ["list", "tree", "hasse"].includes(view) ? [listCommand(state), "index"] : undefined;
}

/**
 * There is none where the command would be refused too.
 * @param {Caller} caller
 * @param {State} state
 * @param {unknown} error
 */
export async function offerFor(caller, state, error) {
  const [limit = "", [command, question] = []] = [limitOf(error), commandOf(state)];
  if (limit === "TABLE_ROWS" && state.view === "counts") return commandOffer(command);
  if (!question || !/^(CANDIDATES|(LEVEL|WIDE|CONTAINS|HEAT_MAP|ALL|BEYOND)_GENUS)$/.test(limit))
    return undefined;
  const selection = question === "index" ? sorted(state) : state.selection;
  return (await workers.view.call(caller, "terminalTakes", selection, question))
    ? commandOffer(command)
    : undefined;
}
