import type { ReactElement } from "react";
import type { DraftCopy } from "../../../../adapters/client/api/paths.ts";
import { Felt } from "../felt.tsx";
import { copiesIn, PackGrid } from "../pack-grid.tsx";
import { type BoardProps, choosingAt, SendButton } from "./board.tsx";
import { PilesBoard } from "./piles.tsx";

export function SolomonBoard({ live, table, board }: BoardProps): ReactElement {
  if (board.piles.length > 1) return <PilesBoard live={live} table={table} board={board} />;
  const choosing = choosingAt({ live, table });
  const first = [...((choosing.prompt ? choosing.marked.cards : board.dividing) ?? [])];
  const move = ({ id }: DraftCopy): void =>
    choosing.mark({ cards: first.includes(id) ? first.filter((each) => each !== id) : [...first, id] });
  const actionsOf = (copy: DraftCopy) => [{ label: "Move to the other pile", run: () => move(copy) }];
  return (
    <Felt
      live={live}
      table={table}
      advice="Press cards to divide them."
      buttons={
        <SendButton choosing={choosing} answer={{ cards: first }}>
          Offer these piles
        </SendButton>
      }
    >
      <div className="piles">
        {["Pile 1", "Pile 2"].map((name, at) => (
          <div key={name}>
            <h2 className="eyebrow">{name}</h2>
            <PackGrid
              copies={copiesIn(board.piles[0]?.cells).filter(({ id }) => first.includes(id) === (at === 0))}
              label={name}
              fit={{}}
              {...(choosing.prompt && { onPress: move, pressesOnTouch: true, actionsOf })}
            />
          </div>
        ))}
      </div>
    </Felt>
  );
}
