import type { ReactElement } from "react";
import type { Legality } from "../../../core/cards/card.ts";
import { titleCase } from "../../../core/text/words.ts";

/** The names of the Scryfall formats whose names are not simply their capitalised ids. */
const NAMES: Record<string, string> = {
  competitivebrawl: "Competitive Brawl",
  duel: "Duel Commander",
  future: "Future Standard",
  oldschool: "Old School",
  paupercommander: "Pauper Commander",
  penny: "Penny Dreadful",
  predh: "PreDH",
  standardbrawl: "Standard Brawl",
  tlr: "Tiny Leaders",
};

const STANDINGS: Record<Legality, { label: string; tone: string }> = {
  legal: { label: "Legal", tone: "good" },
  restricted: { label: "Restricted", tone: "caution" },
  banned: { label: "Banned", tone: "bad" },
  not_legal: { label: "Not legal", tone: "" },
};

export function Legalities({ legalities }: { legalities: Record<string, Legality> }): ReactElement {
  return (
    <section className="panel padded stack">
      <h2>Legality</h2>
      <ul className="tiles legalities">
        {Object.entries(legalities).map(([format, standing]) => (
          <li key={format}>
            <span className={`tag ${STANDINGS[standing].tone}`}>{STANDINGS[standing].label}</span>{" "}
            {NAMES[format] ?? titleCase(format)}
          </li>
        ))}
      </ul>
      {Object.keys(legalities).length === 0 && <p className="faint">No format has this card.</p>}
    </section>
  );
}
