import { type ReactElement, useState } from "react";
import type { DeckCard } from "../../../adapters/client/api/paths.ts";
import { countCopies, ZONE_NAMES, ZONES } from "../../../core/decks/deck.ts";
import { entryKey } from "../../../core/decks/merge.ts";
import { counted } from "../../../core/text/words.ts";
import { useKnownCards } from "../catalogue/known-cards.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { type Line, tagKey, tagsIn } from "./arrange.ts";
import { type Change, changeEntries } from "./edited-deck.ts";
import type { Selection } from "./use-selection.ts";
import "./selection-bar.css";

interface Props {
  selection: Selection;
  /** Every line of the deck. */
  lines: Line[];
  edit(change: Change): void;
}

/** The actions on the ticked cards. Each is one step to undo. */
export function SelectionBar({ selection, lines, edit }: Props): ReactElement {
  const ticked = selection.lines;
  const cards = counted(countCopies(ticked), "card");
  const tags = tagsIn(ticked.flatMap(({ tags = [] }) => tags).join()) ?? [];
  const known = useKnownCards(ticked);
  const [outcome, setOutcome] = useState("");

  function change(done: string, changesTo: (entry: DeckCard) => Partial<DeckCard> | undefined): void {
    const keys = new Set(ticked.map(entryKey));
    edit(changeEntries((entry) => (keys.has(entryKey(entry)) ? changesTo(entry) : undefined)));
    selection.turn(true);
    setOutcome(`${done} ${cards}.`);
  }

  function toCheapest(entry: DeckCard): Partial<DeckCard> | undefined {
    const cheapest = known.find(entry)?.cheapest;
    return cheapest ? { finish: undefined, ...cheapest } : undefined;
  }

  return (
    <section className="selection-bar row" aria-label="Selected cards">
      <b role="status">{ticked.length > 0 ? `${cards} selected` : outcome || "Tick some cards"}</b>
      <button type="button" className="button small" onClick={() => selection.set(lines, ticked.length < lines.length)}>
        {ticked.length < lines.length ? "Select all" : "Select none"}
      </button>
      <button type="button" className="button small primary" onClick={() => selection.turn(false)}>
        Done
      </button>
      <fieldset className="row" disabled={ticked.length === 0}>
        <DialogButton label="Tag" title="Tag the selected cards" look="small">
          {(close) => (
            <Form
              onSubmit={async (fields) => {
                change("Tagged", (entry) => ({ tags: tagsIn([...(entry.tags ?? []), fields.get("tags")].join()) }));
                close();
              }}
            >
              <label className="field">
                Tags to add
                <input
                  className="input"
                  name="tags"
                  placeholder="ramp, card draw"
                  maxLength={200}
                  autoComplete="off"
                  required
                />
              </label>
              <div className="row">
                <button type="submit" className="button primary">
                  Add to {cards}
                </button>
                {tags.map((tag) => (
                  <button
                    key={tag}
                    type="button"
                    className="chip"
                    onClick={() => {
                      change("Untagged", (entry) => ({
                        tags: tagsIn(entry.tags?.filter((each) => tagKey(each) !== tagKey(tag)).join() ?? ""),
                      }));
                      close();
                    }}
                  >
                    Remove #{tag}
                  </button>
                ))}
              </div>
            </Form>
          )}
        </DialogButton>
        <DialogButton label="Move" title="Move the selected cards" look="small">
          {(close) => (
            <div className="row">
              {ZONES.map((zone) => (
                <button
                  key={zone}
                  type="button"
                  className="button"
                  onClick={() => {
                    change("Moved", () => ({ zone }));
                    close();
                  }}
                >
                  {ZONE_NAMES[zone]}
                </button>
              ))}
            </div>
          )}
        </DialogButton>
        <button
          type="button"
          className="button small"
          onClick={() => change("Chose the cheapest printings for", toCheapest)}
        >
          Cheapest printings
        </button>
        <button type="button" className="button small danger" onClick={() => change("Removed", () => ({ count: 0 }))}>
          Remove
        </button>
      </fieldset>
    </section>
  );
}
