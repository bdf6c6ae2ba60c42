import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { DeckCard } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { ZONE_NAMES } from "../../../core/decks/deck.ts";
import { entryKey } from "../../../core/decks/merge.ts";
import { sidesFor } from "../catalogue/known-cards.ts";
import { Card } from "../ui/card.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { entryOf, type Line } from "./arrange.ts";
import { Stepper } from "./card-line.tsx";
import { addCards, type Change, changeEntry } from "./edited-deck.ts";
import { MoveToZone, NameSuggestions, Tags } from "./entry-fields.tsx";
import { PrintingPicker } from "./printing-picker.tsx";
import "./card-dialog.css";

interface Props {
  line: Line;
  faults: string[];
  isCover: boolean;
  edit?(change: Change): void;
  /** Called with the entry's new key after a change, or with no key to close the dialog. */
  onFollow(key?: string): void;
}

export function CardDialog({ line, faults, isCover, edit, onFollow }: Props): ReactElement {
  const { name, card, cents, finish } = line;
  const [side, setSide] = useState(0);
  const sides = sidesFor(name, line);
  const close = (): void => onFollow();
  // Removing the last copy closes the dialog. Otherwise it would reopen if the card were added again.
  const change = (how: Change): void =>
    edit?.((edited) => {
      const next = how(edited);
      if (!next.cards.some((each) => entryKey(each) === entryKey(line))) close();
      return next;
    });

  function alter(changes: Partial<DeckCard>): void {
    edit?.(changeEntry(entryOf(line), changes));
    onFollow(entryKey({ ...line, ...changes }));
  }

  return (
    <Dialog title={name} wide onClose={close}>
      <div className="card-dialog">
        <div className="stack">
          <Card face={{ ...(sides[side] ?? sides[0]), foil: finish !== undefined }} />
          {sides.length > 1 && (
            <button type="button" className="button" onClick={() => setSide(1 - side)}>
              Turn over
            </button>
          )}
        </div>
        <div className="stack">
          {faults.map((fault) => (
            <p key={fault} className="note bad">
              {fault}
            </p>
          ))}
          <div className="row spread">
            <span className="row">
              <Stepper line={line} edit={edit && change} /> in the {ZONE_NAMES[line.zone].toLowerCase()}
            </span>
            <span className="faint">
              {cents === null ? "No price" : cents === 0 ? "Free" : `From ${formatDollars(cents)} each`}
            </span>
          </div>
          {edit && (
            <>
              {!card && <NameSuggestions line={line} edit={change} />}
              <MoveToZone line={line} edit={change} />
              <Tags tags={line.tags} onChange={(tags) => alter({ tags })} />
              {card && <PrintingPicker line={line} card={card} onPick={alter} />}
            </>
          )}
          <div className="row">
            {edit && card && (
              <button
                type="button"
                className="button"
                aria-pressed={isCover}
                onClick={() => edit((edited) => ({ ...edited, coverCardId: card.id }))}
              >
                {isCover ? "This is the cover" : "Use as the cover"}
              </button>
            )}
            {card && (
              <Link className="button" href={`/cards/${card.id}`}>
                Card page
              </Link>
            )}
            {edit && (
              <button
                type="button"
                className="button danger"
                onClick={() => change(addCards({ ...entryOf(line), count: -line.count }))}
              >
                Remove
              </button>
            )}
          </div>
        </div>
      </div>
    </Dialog>
  );
}
