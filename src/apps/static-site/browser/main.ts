// The static site's only script. Its imports make up the only style sheet. Every page is readable without the script.
import "../../web/styles/base.css";
import "mana-font/css/mana.css";
import "../../web/cards/mana-cost.css";
import "../../web/cards/rules-text.css";
import "../../web/cards/card-picture.css";
import "../../web/cards/text-card.css";
import "../../web/cards/commander-panels.css";
import "../../web/charts/charts.css";
import "../../web/shell/masthead.css";
import "../../web/shell/shell.css";
import "./pages.css";
import "./cards.css";
import "./print.css";
import { readStorage, writeStorage } from "../../web/ui/storage.ts";
import { enhanceTable } from "./deck-table.ts";
import { enhanceHand } from "./sample-hand.ts";

// These attributes are set before the first paint, so that the page does not flash.
const root = document.documentElement;
root.dataset.script = "";
root.dataset.theme = readStorage("localStorage", "theme") ?? "";

function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const other = (root.dataset.theme || system) === "dark" ? "light" : "dark";
  root.dataset.theme = other === system ? "" : other;
  writeStorage("localStorage", "theme", root.dataset.theme || undefined);
}

addEventListener("DOMContentLoaded", () => {
  document.querySelector(".theme-switch")?.addEventListener("click", switchTheme);
  document.querySelectorAll<HTMLElement>(".deck-table").forEach(enhanceTable);
  document.querySelectorAll<HTMLElement>(".sample-hand").forEach(enhanceHand);
});

addEventListener("keydown", ({ key }) => {
  if (key === "Escape") document.querySelector<HTMLElement>(".peek:focus")?.blur();
});
