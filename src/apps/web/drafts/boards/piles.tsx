import type { ReactElement } from "react";
import { counted } from "../../../../core/text/words.ts";
import { Felt } from "../felt.tsx";
import { PackGrid } from "../pack-grid.tsx";
import { type BoardProps, choosingAt, isInMarkedOption, OptionButton, TakeMarkedButton } from "./board.tsx";

/** Face-up piles side by side, of which the player takes one. */
export function PilesBoard({ live, table, board }: BoardProps): ReactElement {
  const choosing = choosingAt({ live, table });
  const isStacked = board.piles.length > 2;
  return (
    <Felt
      live={live}
      table={table}
      advice={choosing.prompt?.question}
      buttons={<TakeMarkedButton choosing={choosing} />}
    >
      {isStacked && <p>{counted(board.stack, "card")} in the stack</p>}
      <div className="piles">
        {board.piles.map(({ name, cells }) => (
          <div
            key={name}
            data-marked={cells.some((cell) => typeof cell === "object" && isInMarkedOption(choosing, cell.id))}
          >
            <OptionButton choosing={choosing} name={name} />
            <PackGrid copies={cells} label={name} look={isStacked ? "stacked" : ""} fit={isStacked ? undefined : {}} />
          </div>
        ))}
      </div>
    </Felt>
  );
}
