// The script of the manual's pages, which can be read without it.

import "./styles/manual.css";

// Where that is not allowed, the manual still works online.
addEventListener("load", () => navigator.serviceWorker?.register("../service-worker.js").catch(() => {}));

// Every live picture has the explorer's landmarks, which a screen reader could not tell apart.
for (const frame of document.querySelectorAll("iframe")) {
  const nameLandmarks = () => {
    frame.contentDocument?.querySelector("header")?.setAttribute("role", "none");
    frame.contentDocument?.querySelector("main")?.setAttribute("aria-label", frame.title);
  };
  frame.addEventListener("load", nameLandmarks);
  nameLandmarks();
}
