import type { CSSProperties, ReactElement } from "react";
import { Pack } from "../pack.tsx";
import { copiesIn, PackGrid } from "../pack-grid.tsx";
import { type BoardProps, pickPromptAt } from "./board.tsx";

/** The grid's cards are too small to read, so those that are face up are also laid out beside it. */
export function MinesweeperBoard({ live, table, board }: BoardProps): ReactElement {
  const { cells = [], columns } = board.piles[0] ?? {};
  return (
    <Pack live={live} table={table} prompt={pickPromptAt({ live, table })}>
      {(picking) => (
        <div className="minesweeper" style={{ "--columns": columns } as CSSProperties}>
          <div className="minefield">
            <PackGrid copies={cells} label="The grid" {...picking} />
          </div>
          <div>
            <PackGrid copies={copiesIn(cells)} label="Face up" {...picking} />
          </div>
        </div>
      )}
    </Pack>
  );
}
