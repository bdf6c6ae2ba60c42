import { type ReactElement, useState } from "react";
import type { DraftCard, DraftCopy } from "../../../../adapters/client/api/paths.ts";
import { foldName } from "../../../../core/cards/names.ts";
import { counted } from "../../../../core/text/words.ts";
import { Select } from "../../ui/choosers.tsx";
import { useLookup } from "../copies.tsx";
import { PackGrid, type PackGridProps } from "../pack-grid.tsx";
import { byColor } from "../pool-sort.tsx";

const COLORS = {
  all: "All",
  W: "White",
  U: "Blue",
  B: "Black",
  R: "Red",
  G: "Green",
  gold: "Gold",
  none: "Colourless",
};
const PAGE = 60;

/** Hundreds of face-up cards, which can be searched and are shown a page at a time. */
export function CardBrowser({
  copies,
  ...grid
}: Omit<PackGridProps, "copies"> & { copies: DraftCopy[] }): ReactElement {
  const { cardOf } = useLookup();
  const [search, setSearch] = useState("");
  const [color, setColor] = useState<keyof typeof COLORS>("all");
  const [shown, setShown] = useState(PAGE);
  const words = search.split(/\s+/).map(foldName).filter(Boolean);
  function matches({ name, type, subtypes, text, colors }: DraftCard): boolean {
    if (color !== "all" && color !== (colors.length > 1 ? "gold" : (colors[0] ?? "none"))) return false;
    const all = words.length > 0 ? foldName([name, type, ...subtypes, text].join(" ")) : "";
    return words.every((word) => all.includes(word));
  }
  const found = byColor(
    copies.filter((copy) => matches(cardOf(copy))),
    cardOf,
  );
  return (
    <>
      <div className="row browser-bar">
        <input
          className="input"
          type="search"
          aria-label="Find a card"
          placeholder="Name, type or text"
          maxLength={100}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Select label="Colour" options={COLORS} value={color} onChange={setColor} />
        <span>{counted(found.length, "card")}</span>
      </div>
      <PackGrid copies={found.slice(0, shown)} {...grid} />
      {found.length > shown && (
        <button type="button" className="button option" onClick={() => setShown(shown + 2 * PAGE)}>
          Show more
        </button>
      )}
    </>
  );
}
