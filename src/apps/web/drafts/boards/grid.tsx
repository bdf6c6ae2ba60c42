import type { ReactElement } from "react";
import { Felt } from "../felt.tsx";
import { PackGrid } from "../pack-grid.tsx";
import { useFit } from "../use-fit.ts";
import { type BoardProps, choosingAt, isInMarkedOption, OptionButton, TakeMarkedButton } from "./board.tsx";

const LINES = [1, 2, 3];

export function GridBoard({ live, table, board }: BoardProps): ReactElement {
  const choosing = choosingAt({ live, table });
  // The buttons for the rows and columns are laid out on the same tracks as the cards.
  const [grid, style] = useFit<HTMLDivElement>(9, { columns: 3, caption: 16 });
  const tracks = style && { gridTemplateColumns: `var(--control) ${style.gridTemplateColumns}` };
  return (
    <Felt
      live={live}
      table={table}
      advice={choosing.prompt?.question}
      buttons={<TakeMarkedButton choosing={choosing} />}
    >
      <div ref={grid} className="grid-board" style={tracks}>
        <span />
        {LINES.map((line) => (
          <OptionButton key={`column ${line}`} choosing={choosing} name={`Column ${line}`}>
            ↓
          </OptionButton>
        ))}
        {LINES.map((line) => (
          <OptionButton key={`row ${line}`} choosing={choosing} name={`Row ${line}`}>
            →
          </OptionButton>
        ))}
        <PackGrid
          copies={board.piles[0]?.cells ?? []}
          markOf={({ id }) => (isInMarkedOption(choosing, id) ? "Take" : undefined)}
        />
      </div>
    </Felt>
  );
}
