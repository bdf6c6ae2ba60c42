import { type ReactElement, useState } from "react";
import { typeGroup } from "../../../core/decks/analysis/by-type.ts";
import { dealHand } from "../../../core/decks/analysis/hand.ts";
import { OPENING_HAND } from "../../../core/decks/analysis/odds.ts";
import { countCopies, entriesIn } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { sidesFor } from "../catalogue/known-cards.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { Empty } from "../ui/states.tsx";
import { entryOf, type Line } from "./arrange.ts";
import { asDeck } from "./edited-deck.ts";

const newDeal = (mulligans = 0) => ({ seed: String(Math.random()), mulligans, drawn: 0 });

export function SampleHand({ lines }: { lines: Line[] }): ReactElement {
  const [{ seed, mulligans, drawn }, setDeal] = useState(newDeal);
  const library = entriesIn({ entries: lines }, "main");
  if (library.length === 0) return <Empty title="The main deck is empty" />;
  const hand = dealHand(asDeck(library.map(entryOf)), seed, OPENING_HAND + drawn).flatMap(
    (name) => library.find((line) => line.name === name) ?? [],
  );
  const left = countCopies(library) - hand.length;
  const facts = [
    counted(hand.filter(({ card }) => typeGroup(card) === "Lands").length, "land"),
    mulligans > 0 && `put ${mulligans} on the bottom`,
    `${left} in the library`,
  ];
  return (
    <div className="stack">
      <div className="row spread">
        <div className="row">
          <button type="button" className="button primary" onClick={() => setDeal(newDeal())}>
            New hand
          </button>
          <button
            type="button"
            className="button"
            disabled={mulligans >= OPENING_HAND}
            onClick={() => setDeal(newDeal(mulligans + 1))}
          >
            Mulligan
          </button>
          <button
            type="button"
            className="button"
            disabled={left === 0}
            onClick={() => setDeal({ seed, mulligans, drawn: drawn + 1 })}
          >
            Draw
          </button>
        </div>
        <p className="faint" aria-live="polite">
          {facts.filter(Boolean).join(" · ")}
        </p>
      </div>
      <ol className="card-grid" aria-label="Sample hand">
        {[...hand.entries()].map(([at, line]) => (
          <li key={at}>
            <ZoomableCard faces={sidesFor(line.name, line)} />
          </li>
        ))}
      </ol>
    </div>
  );
}
