// Shows one entry of a deck, either as a row in a list or as a card.
import type { ReactElement } from "react";
import { formatDollars } from "../../../core/cards/money.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { faceFor } from "../catalogue/known-cards.ts";
import { OwnedMark } from "../collections/owned-marks.tsx";
import { Card, CardPreview } from "../ui/card.tsx";
import { Icon } from "../ui/icon.tsx";
import { entryOf, type Line } from "./arrange.ts";
import { addCards, type Change } from "./edited-deck.ts";
import "./card-line.css";

interface Props {
  line: Line;
  hasProblem: boolean;
  onOpen(): void;
  edit?(change: Change): void;
}

export function CardRow({ line, hasProblem, onOpen, edit }: Props): ReactElement {
  const { name, count, card, cents, set, finish } = line;
  return (
    <>
      <Stepper line={line} edit={edit} />
      <span className="card-row-name" data-faulty={hasProblem} data-basic={card?.typeLine.includes("Basic")}>
        <CardPreview face={card && faceFor(line, line)}>
          <button type="button" onClick={onOpen}>
            {card?.layout === "split" ? name : (card?.faces[0]?.name ?? name)}
            {hasProblem && <span className="visually-hidden">, which has a problem</span>}
          </button>
        </CardPreview>
        <OwnedMark name={name} />
        {(set || finish) && (
          <small className="wide-only">{[set?.toUpperCase(), finish].filter(Boolean).join(" ")}</small>
        )}
      </span>
      <ManaCost cost={card?.layout === "split" ? card.manaCost : card?.faces[0]?.manaCost} />
      <small className="card-row-price">
        {cents === null ? "no price" : cents === 0 ? "free" : formatDollars(cents * count)}
      </small>
    </>
  );
}

export function CardTile({ line, hasProblem, onOpen }: Props): ReactElement {
  const face = faceFor(line, line);
  return (
    <CardPreview face={face}>
      <button type="button" className="card-button card-tile" data-faulty={hasProblem} onClick={onOpen}>
        <Card face={face} />
        {line.count > 1 && <b>{line.count}</b>}
        {hasProblem && <span className="visually-hidden">, which has a problem</span>}
      </button>
    </CardPreview>
  );
}

export function Stepper({ line, edit }: Pick<Props, "line" | "edit">): ReactElement {
  const step = (count: 1 | -1): ReactElement | undefined =>
    edit && (
      <button
        type="button"
        aria-label={`${count > 0 ? "One more" : "One fewer"} ${line.name}`}
        onClick={() => edit(addCards({ ...entryOf(line), count }))}
      >
        <Icon name={count > 0 ? "plus" : "minus"} />
      </button>
    );
  return (
    <span className="stepper">
      {step(-1)}
      <b>{line.count}</b>
      {step(1)}
    </span>
  );
}
