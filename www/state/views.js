// Every view, in the order of the tabs. Each has a folder of its name in www/views.

export const VIEW_NAMES = {
  tree: "Tree",
  hasse: "Hasse diagram",
  list: "List",
  counts: "Counts",
  statistics: "Statistics",
  conjecture: "Conjecture",
  families: "Families",
};

export const VIEWS = /** @type {(keyof typeof VIEW_NAMES)[]} */ (Object.keys(VIEW_NAMES));
