import type { ReactElement } from "react";
import { counted } from "../../../../core/text/words.ts";
import { Felt } from "../felt.tsx";
import { PackGrid } from "../pack-grid.tsx";
import { type BoardProps, choosingAt, optionNamed, SendButton } from "./board.tsx";

export function WinstonBoard({ live, table, board }: BoardProps): ReactElement {
  const choosing = choosingAt({ live, table });
  const pass = optionNamed(choosing, "Pass");
  const isLast = board.piles.findLast(({ cells }) => cells.length > 0)?.isCurrent;
  return (
    <Felt
      live={live}
      table={table}
      advice={
        isLast && pass !== undefined
          ? "Take this pile, or pass and get the stack's top card."
          : choosing.prompt?.question
      }
      buttons={
        <>
          <SendButton choosing={choosing} answer={pass === undefined ? undefined : { option: pass }}>
            Pass
          </SendButton>
          <SendButton choosing={choosing} answer={{ option: optionNamed(choosing, "Take") }}>
            Take
          </SendButton>
        </>
      }
    >
      <ol className="winston-piles" aria-label="Piles">
        {board.piles.map(({ name, cells, isCurrent }) => (
          <li key={name} aria-current={isCurrent || undefined}>
            <b>{name}</b> {counted(cells.length, "card")}
          </li>
        ))}
        <li>
          <b>Stack</b> {counted(board.stack, "card")}
        </li>
      </ol>
      <PackGrid copies={board.piles.find(({ isCurrent }) => isCurrent)?.cells ?? []} fit={{}} />
    </Felt>
  );
}
