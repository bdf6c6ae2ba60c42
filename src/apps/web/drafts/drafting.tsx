import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { useTitle } from "../ui/page-heading.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Columns } from "./columns.tsx";
import { DraftCardsContext } from "./copies.tsx";
import { EffectLog } from "./effect-log.tsx";
import { Pack } from "./pack.tsx";
import { useTableEdit } from "./queries.ts";
import { Question } from "./question.tsx";
import { Seats } from "./seats.tsx";
import { TableMenu } from "./table-menu.tsx";
import { TimerNote } from "./timer-note.tsx";
import type { TableProps } from "./use-table.ts";
import { Waiting } from "./waiting.tsx";
import "./drafting.css";

export function Drafting({ live, table }: TableProps): ReactElement {
  const { id, name, status, you, prompts, pool } = table;
  const isPaused = status === "paused";
  const edit = useTableEdit(id);
  useTitle(isPaused ? `Paused: ${name}` : prompts.length > 0 ? `● Your pick: ${name}` : name);
  const pick = prompts.find((prompt) => prompt.type === "pick");
  const question = prompts.find((prompt) => prompt.type === "choice");
  const refusal = live.refusal ? { message: live.refusal } : null;
  return (
    <DraftCardsContext value={table}>
      <div className="wide-page stack drafting">
        <div className="row spread">
          <div className="drafting-title">
            <h1>{progressOf(table)}</h1>
            <p className="faint">{name}</p>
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
        </div>
        <Seats live={live} table={table} />
        <ErrorNote error={edit.error ?? refusal} />
        <TimerNote table={table} />
        {question && !isPaused && <Question key={question.id} live={live} prompt={question} />}
        {pick && !isPaused ? <Pack key={pick.id} live={live} table={table} prompt={pick} /> : <Waiting table={table} />}
        <EffectLog table={table} />
        {you.seat !== null && (
          <Columns
            title="Your pool"
            about={counted(pool.length, "card")}
            copies={pool}
            empty="The cards that you pick are laid out here by mana value."
          />
        )}
      </div>
    </DraftCardsContext>
  );
}

function progressOf({ seats, you, settings, prompts }: DraftTable): string {
  const { round = 0, turn = 0 } = seats[you.seat ?? 0] ?? {};
  return prompts.every(({ type }) => type !== "pick")
    ? `Pack ${round + 1} of ${settings.packs}`
    : `Pack ${round + 1}, pick ${turn + 1}`;
}
