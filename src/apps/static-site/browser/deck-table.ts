import { nameKey } from "../../../core/cards/names.ts";
import { counted } from "../../../core/text/words.ts";

const { compare } = new Intl.Collator("en", { numeric: true });

/** Adds filtering and sorting to an overview's table of decks. */
export function enhanceTable(container: HTMLElement): void {
  const table = container.querySelector("table") as HTMLTableElement;
  addFilter(container.querySelector("form") as HTMLFormElement, table);
  for (const heading of table.querySelectorAll<HTMLTableCellElement>("thead th")) addSorting(heading, table);
}

function decksIn(part: Element): HTMLTableRowElement[] {
  return [...part.querySelectorAll<HTMLTableRowElement>("tr[data-cards]")];
}

function addFilter(form: HTMLFormElement, table: HTMLTableElement): void {
  const decks = decksIn(table).map((row) => ({
    row,
    words: [...row.cells].map((cell) => nameKey(`${cell.dataset.value} ${cell.textContent}`)).join(" "),
    cards: (row.dataset.cards ?? "").split("\n").map(nameKey).join(" "),
  }));
  const filter = (): void => {
    const chosen = new FormData(form);
    const words = String(chosen.get("q")).split(" ").map(nameKey);
    const card = nameKey(String(chosen.get("card")));
    const colors = chosen.getAll("color").map(String);
    for (const { row, ...deck } of decks) {
      const hasColors = colors.every((color) => row.dataset.colors?.includes(color));
      row.hidden = !(hasColors && deck.cards.includes(card) && words.every((word) => deck.words.includes(word)));
    }
    for (const group of table.tBodies) group.hidden = decksIn(group).every(({ hidden }) => hidden);
    const shown = decks.filter(({ row }) => !row.hidden).length;
    const summary = shown === 0 ? "No deck matches." : `${shown} of ${counted(decks.length, "list")}`;
    (form.querySelector("output") as HTMLOutputElement).value = shown < decks.length ? summary : "";
  };
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  // After Back, the browser restores the form's values, so the filter must run again.
  addEventListener("pageshow", () => setTimeout(filter));
}

/**
 * Makes a column sortable. Rows are sorted within each group, and groups by their first rows. Blank cells always go
 * last.
 */
function addSorting(heading: HTMLTableCellElement, table: HTMLTableElement): void {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: heading.textContent });
  heading.replaceChildren(button);
  button.addEventListener("click", () => {
    const direction = heading.ariaSort === "ascending" ? -1 : 1;
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.ariaSort = direction === 1 ? "ascending" : "descending";
    const order = (...rows: (HTMLTableRowElement | undefined)[]): number => {
      const [a = "", b = ""] = rows.map((row) => row?.cells[heading.cellIndex]?.dataset.value);
      return Number(a === "") - Number(b === "") || direction * compare(a, b);
    };
    for (const group of table.tBodies) group.append(...decksIn(group).sort(order));
    table.append(...[...table.tBodies].sort((a, b) => order(decksIn(a)[0], decksIn(b)[0])));
  });
}
