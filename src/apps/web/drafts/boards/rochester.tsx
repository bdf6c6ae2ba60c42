import type { ReactElement } from "react";
import { Pack } from "../pack.tsx";
import { PackGrid } from "../pack-grid.tsx";
import { type BoardProps, pickPromptAt } from "./board.tsx";

export function RochesterBoard({ live, table, board }: BoardProps): ReactElement {
  return (
    <Pack live={live} table={table} prompt={pickPromptAt({ live, table })}>
      {(picking) => <PackGrid copies={board.piles[0]?.cells ?? []} fit={{}} {...picking} />}
    </Pack>
  );
}
