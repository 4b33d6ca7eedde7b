// The script of the manual's pages, which can be read without it.

import "./styles/manual.css";

// Where that is not allowed, the manual still works online.
addEventListener("load", () => navigator.serviceWorker?.register("../service-worker.js").catch(() => {}));
