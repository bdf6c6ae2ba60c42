// The player's current pack, with the controls for picking, burning and using draft effects.
import type { ReactElement, ReactNode } from "react";
import type { DraftCopy, PickPrompt } from "../../../adapters/client/api/paths.ts";
import { counted, listed } from "../../../core/text/words.ts";
import { useLookup } from "./copies.tsx";
import { Felt } from "./felt.tsx";
import { type CardAction, PackGrid, type PackGridProps } from "./pack-grid.tsx";
import { type Selection, useSelection } from "./use-selection.ts";
import type { TableProps } from "./use-table.ts";

/** What makes the cards of a `PackGrid` pickable. */
type Picking = Pick<PackGridProps, "markOf" | "onPress" | "onTouch" | "actionsOf">;

interface Props extends TableProps {
  /** Left out while a board waits for another seat. */
  prompt?: PickPrompt;
  /** Lays out the cards. By default they are the prompt's pack. */
  children?(picking: Picking): ReactNode;
}

const NO_PROMPT: PickPrompt = { type: "pick", id: "", pack: [], picks: 1, burns: 0, blind: 0, offers: [] };

export function Pack({ live, table, prompt = NO_PROMPT, children }: Props): ReactElement {
  const { facesOf } = useLookup();
  const selection = useSelection({ live, table }, prompt);
  const { needs, picks, burns, answer } = selection;
  const isSent = live.pending.includes(prompt.id);
  const nameOf = (id: number): string =>
    facesOf([...prompt.pack, ...table.pool].find((copy) => copy.id === id) as DraftCopy)[0].name;
  const isPicked = (id: number): boolean => needs.takesPack || picks.includes(id);
  const offers = prompt.offers.filter(({ from, card }) => from === "pool" || isPicked(card) || needs.blindPicks > 0);
  const send = (): void => (answer && !isSent ? live.act(answer) : undefined);
  const isSingle = needs.picks === 1 && needs.burns === 0;
  const mark = (id: number): void => (isSent ? undefined : selection.mark(id));

  function actionsOf({ id }: DraftCopy): CardAction[] {
    if (isSent) return [];
    // A card that has an effect to offer is only marked, so that the player can still choose the effect.
    const hasOffer = prompt.offers.some(({ card }) => card === id);
    if (isSingle && (!hasOffer || picks[0] === id))
      return [{ label: "Pick", run: () => live.act(selection.answerWith(id)) }];
    const next = picks.length < needs.picks || needs.burns === 0 ? "Pick" : "Burn";
    return [{ label: [...picks, ...burns].includes(id) ? "Put back" : next, run: () => mark(id) }];
  }

  const picking: Picking = {
    markOf: ({ id }) => (isPicked(id) ? "Pick" : burns.includes(id) ? "Burn" : undefined),
    onPress: ({ id }) => (isSingle && picks[0] === id ? send() : mark(id)),
    onTouch: ({ id }) => (isSingle && picks[0] !== id ? mark(id) : undefined),
    actionsOf,
  };
  const isAsked = prompt !== NO_PROMPT;
  return (
    <Felt
      live={live}
      table={table}
      label={children ? undefined : "Your pack"}
      advice={adviceFor(selection, nameOf)}
      options={offers.map((offer) => (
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
      buttons={
        isAsked && (
          <button type="button" className="button" disabled={!answer || isSent} onClick={send}>
            {needs.takesPack ? "Take the pack" : needs.picks === 0 ? "Pick at random" : "Confirm pick"}
          </button>
        )
      }
    >
      {children ? children(isAsked ? picking : {}) : <PackGrid copies={prompt.pack} fit={{}} {...picking} />}
    </Felt>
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
