// The player's current pack, with the controls for picking, burning and using draft effects.
import { type ReactElement, useEffect, useRef } from "react";
import type { DraftCopy, PickPrompt } from "../../../adapters/client/api/paths.ts";
import { counted, listed } from "../../../core/text/words.ts";
import { useLookup } from "./copies.tsx";
import { PackGrid } from "./pack-grid.tsx";
import { Countdown } from "./seats.tsx";
import { type Selection, useSelection } from "./use-selection.ts";
import type { TableProps } from "./use-table.ts";

export function Pack({ live, table, prompt }: TableProps & { prompt: PickPrompt }): ReactElement {
  const { facesOf } = useLookup();
  const selection = useSelection({ live, table }, prompt);
  const { needs, picks, burns, answer } = selection;
  const isSent = live.pending.includes(prompt.id);
  const nameOf = (id: number): string =>
    facesOf([...prompt.pack, ...table.pool].find((copy) => copy.id === id) as DraftCopy)[0].name;
  const isPicked = (id: number): boolean => needs.takesPack || picks.includes(id);
  const offers = prompt.offers.filter(({ from, card }) => from === "pool" || isPicked(card) || needs.blindPicks > 0);
  const left = table.seats[table.you.seat ?? 0]?.millisecondsLeft ?? null;
  const send = (): void => (answer && !isSent ? live.act(answer) : undefined);

  // The previous pack's buttons are gone, so keyboard focus moves to the new pack.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!document.activeElement?.contains(section.current)) return;
    section.current?.focus({ preventScroll: true });
    if ((section.current?.getBoundingClientRect().top ?? 0) < 0) scrollTo(0, 0);
  }, []);

  function press({ id }: DraftCopy): void {
    const isOnlyCard = needs.picks === 1 && needs.burns === 0 && picks[0] === id;
    if (isOnlyCard) send();
    else if (!isSent) selection.mark(id);
  }

  return (
    <section ref={section} className="felt" aria-label="Your pack" aria-busy={isSent} tabIndex={-1}>
      <PackGrid
        copies={prompt.pack}
        markOf={({ id }) => (isPicked(id) ? "Pick" : burns.includes(id) ? "Burn" : undefined)}
        onPress={press}
      />
      <div className="pick-bar">
        {offers.map((offer) => (
          <label key={`${offer.card} ${offer.effect}`} className="choice">
            <input
              type="checkbox"
              checked={selection.isUsed(offer)}
              disabled={!selection.canUse(offer)}
              onChange={() => selection.toggle(offer)}
            />
            <span>
              <b>{nameOf(offer.card)}:</b> {offer.label}
            </span>
          </label>
        ))}
        <p aria-live="polite">{adviceFor(selection, nameOf)}</p>
        {left !== null && <Countdown endsAt={live.receivedAt + left} />}
        <button type="button" className="button" disabled={!answer || isSent} onClick={send}>
          {needs.takesPack ? "Take the pack" : needs.picks === 0 ? "Pick at random" : "Confirm pick"}
        </button>
      </div>
    </section>
  );
}

function adviceFor({ needs, picks, burns }: Selection, nameOf: (id: number) => string): string {
  const blind = needs.blindPicks > 0 ? `Chance picks ${counted(needs.blindPicks, "card")} for you. ` : "";
  const [toPick, toBurn] = [needs.picks - picks.length, needs.burns - burns.length];
  if (needs.takesPack) return "You take every card.";
  if (toPick > 0) {
    const then = toBurn > 0 ? `, and then ${toBurn} to burn` : "";
    return `${blind}Choose ${counted(toPick, picks.length > 0 ? "more card" : "card")}${then}.`;
  }
  if (toBurn > 0) return `Now choose ${counted(toBurn, "card")} to burn.`;
  if (needs.picks === 1 && needs.burns === 0) return `${blind}Press ${nameOf(picks[0] as number)} again to take it.`;
  return blind + listed(picks.map(nameOf));
}
