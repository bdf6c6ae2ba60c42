import type { ReactElement, ReactNode } from "react";
import { formatDollars } from "../../../core/cards/money.ts";
import type { Cube } from "../../../core/cube/cube.ts";
import type { CardChange } from "../../../core/cube/edit/change.ts";
import { counted } from "../../../core/text/words.ts";
import { usePrintings } from "../catalogue/queries.ts";
import { Card } from "../ui/card.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { changeTo, moveTo, type Row } from "./arrange.ts";
import { CardFinder } from "./card-finder.tsx";
import { facesIn } from "./cube-card.tsx";
import { CardRecord } from "./figures.tsx";
import { parseTags } from "./selection-bar.tsx";
import { useChanges } from "./use-changes.ts";
import type { Edits } from "./use-edits.ts";

interface Props {
  cubeId?: string;
  row: Row;
  cards: Pick<Cube, "cards">;
  /** The sheet that a maybeboard card would move to, or null if the card is in the cube. */
  otherBoard: string | null;
  ownNames: readonly string[];
  edits: Edits;
  onClose(): void;
}

export function CardDialog({ cubeId, row, cards, otherBoard, ownNames, edits, onClose }: Props): ReactElement {
  const { card, copies, tags, cents } = row;
  const [changing, swapping] = [useChanges(edits), useChanges(edits)];
  const changeAndClose = (...changes: CardChange[]): void => changing.mutate(changes, { onSuccess: onClose });
  function saveTags(fields: FormData): Promise<void> {
    const addTags = parseTags(String(fields.get("tags")));
    const removeTags = tags.filter((tag) => !addTags.some((kept) => kept.toLowerCase() === tag.toLowerCase()));
    return changing.mutateAsync([{ ...changeTo(row, 0), addTags, removeTags }]).then(onClose);
  }
  return (
    <Dialog title={card.name} wide onClose={onClose}>
      <div className="cube-card-dialog">
        <div className="stack">
          {[...facesIn(cards, card).entries()].map(([at, face]) => (
            <Card key={at} face={face} />
          ))}
        </div>
        <div className="stack">
          <p className="faint">
            {counted(copies, "copy", "copies")} · {cents === null ? "no price" : `from ${formatDollars(cents)}`}
          </p>
          <fieldset className="row" disabled={changing.isPending}>
            <button type="button" className="button" onClick={() => changing.mutate([changeTo(row, 1)])}>
              Add a copy
            </button>
            <button type="button" className="button" onClick={() => changeAndClose(...moveTo(row, otherBoard))}>
              {otherBoard === null ? "To the maybeboard" : "To the cube"}
            </button>
            <button type="button" className="button danger" onClick={() => changeAndClose(changeTo(row, -1))}>
              {copies > 1 ? "Remove a copy" : "Remove"}
            </button>
          </fieldset>
          <CardFinder
            label="Swap for"
            ownNames={ownNames}
            onPick={(name) => swapping.mutateAsync([{ ...changeTo(row, -1), replacement: { name } }]).then(onClose)}
          />
          {card.source === "catalogue" && card.set !== "starter" && (
            <Printings
              id={card.id}
              onPick={(printing) =>
                changeAndClose({ ...changeTo(row, -copies), replacement: { name: card.name, ...printing } })
              }
            />
          )}
          <Form onSubmit={saveTags}>
            <div className="cube-tags">
              <label className="field">
                Tags, with commas between
                <input
                  className="input"
                  name="tags"
                  defaultValue={tags.join(", ")}
                  maxLength={500}
                  autoCapitalize="off"
                />
              </label>
              <button type="submit" className="button">
                Set tags
              </button>
            </div>
          </Form>
          <ErrorNote error={changing.error} />
          {cubeId && <CardRecord cubeId={cubeId} name={card.name} />}
        </div>
      </div>
    </Dialog>
  );
}

function Printings({ id, onPick }: { id: string; onPick(printing: { set: string; number: string }): void }): ReactNode {
  const { data: printings = [], error } = usePrintings(id);
  function pick(chosen: string): void {
    const printing = printings.find((each) => each.id === chosen);
    if (printing) onPick({ set: printing.set, number: printing.number });
  }
  return (
    <label className="field">
      Printing
      <select className="input" value={id} onChange={({ target }) => pick(target.value)}>
        {printings.map(({ id, setName, number, prices: { usd } }) => (
          <option key={id} value={id}>
            {setName} #{number} · {usd === null ? "no price" : formatDollars(usd)}
          </option>
        ))}
      </select>
      <ErrorNote error={error} />
    </label>
  );
}
