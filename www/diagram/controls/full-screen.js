// The picture alone on the screen, in larger type. Where a browser has no full screen, it still fills the window.

import { button } from "../../ui/widgets.js";

const root = document.documentElement;
const events = new EventTarget();

/** @param {boolean} isOn */
function present(isOn) {
  root.classList.toggle("presenting", isOn);
  events.dispatchEvent(new Event("change"));
  if (isOn) root.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

const isPresenting = () => root.classList.contains("presenting");

document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
document.addEventListener("keydown", ({ key }) => key === "Escape" && isPresenting() && present(false));

export function fullScreenButton() {
  const text = () => (isPresenting() ? "Leave full screen" : "Full screen");
  const element = button(text(), () => present(!isPresenting()));
  events.addEventListener("change", () => (element.textContent = text()));
  return element;
}
