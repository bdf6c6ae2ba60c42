import { type ReactElement, useState } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import { useTitle } from "../ui/page-heading.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Advice } from "./advice.tsx";
import { BOARDS } from "./boards/registry.ts";
import { DraftCardsContext } from "./copies.tsx";
import { EffectLog } from "./effect-log.tsx";
import { Moves } from "./moves.tsx";
import { Pack } from "./pack.tsx";
import { PackGrid } from "./pack-grid.tsx";
import { PoolPanel } from "./pool-panel.tsx";
import { useTableEdit } from "./queries.ts";
import { Question } from "./question.tsx";
import { Review } from "./review.tsx";
import { Seats } from "./seats.tsx";
import { TableMenu } from "./table-menu.tsx";
import { TimerNote } from "./timer-note.tsx";
import type { TableProps } from "./use-table.ts";
import { Waiting } from "./waiting.tsx";
import "./drafting.css";

export function Drafting({ live, table }: TableProps): ReactElement {
  const { id, name, status, you, prompts } = table;
  const isPaused = status === "paused";
  const edit = useTableEdit(id);
  useTitle(isPaused ? `Paused: ${name}` : prompts.length > 0 ? `● Your pick: ${name}` : name);
  const [shownSeat, setShownSeat] = useState(you.seat ?? 0);
  const refusal = live.refusal ? { message: live.refusal } : null;
  return (
    <DraftCardsContext value={table}>
      <div className="wide-page stack drafting">
        <div className="drafting-top">
          <div className="drafting-title">
            <h1>{progressOf(table)}</h1>
            <p className="faint">{table.hasSpectatorLink ? `Spectators see all · ${name}` : name}</p>
          </div>
          <div className="row">
            {you.isHost && (
              <button
                type="button"
                className={isPaused ? "button primary" : "button"}
                onClick={() => edit.mutate({ paused: !isPaused })}
              >
                {isPaused ? "Resume" : "Pause"}
              </button>
            )}
            <TableMenu live={live} table={table} />
          </div>
          <Seats live={live} table={table} />
        </div>
        <div className="drafting-columns">
          <div className="stack">
            <ErrorNote error={edit.error ?? refusal} />
            <TimerNote table={table} />
            <Play live={live} table={isPaused ? { ...table, prompts: [] } : table} />
            <Spectated table={table} seat={shownSeat} />
          </div>
          <div className="stack drafting-side">
            {prompts[0] && !isPaused && <Advice key={prompts[0].id} table={table} prompt={prompts[0]} />}
            <Moves table={table} />
            <EffectLog table={table} />
            <PoolPanel table={table} seat={shownSeat} onSeat={setShownSeat} />
          </div>
        </div>
      </div>
    </DraftCardsContext>
  );
}

/** The mode's board, or else the player's pack. */
function Play({ live, table }: TableProps): ReactElement | undefined {
  const { board, prompts, you } = table;
  const Board = board && BOARDS[board.mode];
  if (board && Board) return <Board live={live} table={table} board={board} />;
  if (table.reviewMillisecondsLeft !== undefined) return <Review live={live} table={table} />;
  if (you.isSpectator) return undefined;
  const pick = prompts.find((prompt) => prompt.type === "pick");
  const question = prompts.find((prompt) => prompt.type === "choice");
  return (
    <>
      {question && <Question key={question.id} live={live} prompt={question} />}
      {pick ? <Pack key={pick.id} live={live} table={table} prompt={pick} /> : <Waiting table={table} />}
    </>
  );
}

/** For a spectator, the cards in front of the seat that they follow, unless the board shows those to everyone. */
function Spectated({ table: { seats, board }, seat }: { table: DraftTable; seat: number }): ReactElement | undefined {
  const { name, spectated } = seats[seat] ?? {};
  if (!spectated || board?.pools) return undefined;
  return (
    <section className="felt felt-cards" aria-label="The seat that you follow">
      <p>{spectated.pack.length > 0 ? `${name} is looking at these cards.` : `${name} is waiting.`}</p>
      <PackGrid copies={spectated.pack} fit={{}} />
    </section>
  );
}

function progressOf({ seats, you, settings, prompts, board }: DraftTable): string {
  const { round = 0, turn = 0 } = seats[you.seat ?? 0] ?? {};
  const { name, roundName } = modeNamed(settings.mode);
  if (board) return board.rounds ? `${roundName} ${round + 1} of ${board.rounds}` : name;
  return prompts.every(({ type }) => type !== "pick")
    ? `Pack ${round + 1} of ${settings.packs}`
    : `Pack ${round + 1}, pick ${turn + 1}`;
}
