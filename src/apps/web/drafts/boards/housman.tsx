import type { ReactElement } from "react";
import type { DraftCopy, DraftPile } from "../../../../adapters/client/api/paths.ts";
import { Felt } from "../felt.tsx";
import { copiesIn, PackGrid } from "../pack-grid.tsx";
import { type BoardProps, choosingAt, SendButton } from "./board.tsx";

export function HousmanBoard({ live, table, board }: BoardProps): ReactElement {
  const choosing = choosingAt({ live, table });
  const { cards = [] } = choosing.marked;
  const hand = board.piles.find(({ seat }) => seat === table.you.seat);

  /** A pile in which one card at a time can be marked with `verb`. */
  function pile({ cells }: DraftPile, label: string, verb: string, share: number): ReactElement {
    const others = cards.filter((id) => !copiesIn(cells).some((copy) => copy.id === id));
    const mark = ({ id }: DraftCopy): void => choosing.mark({ cards: [...others, id] });
    return (
      <>
        <h2 className="eyebrow">{label}</h2>
        <PackGrid
          copies={cells}
          label={label}
          fit={{ share }}
          markOf={({ id }) => (cards.includes(id) ? verb : undefined)}
          {...(choosing.prompt && { onPress: mark, actionsOf: (copy) => [{ label: verb, run: () => mark(copy) }] })}
        />
      </>
    );
  }
  return (
    <Felt
      live={live}
      table={table}
      advice={choosing.prompt?.question}
      buttons={
        <SendButton choosing={choosing} answer={cards.length === 2 ? { cards } : undefined}>
          Swap
        </SendButton>
      }
    >
      {pile(board.piles[0] as DraftPile, "Face up", "Take", hand ? 0.6 : 1)}
      {hand && pile(hand, "Your hand", "Give", 1)}
    </Felt>
  );
}
