import type { ReactElement } from "react";
import { useParams } from "wouter";
import { Loading, NotFound } from "../ui/states.tsx";
import { Afterwards } from "./afterwards.tsx";
import { Drafting } from "./drafting.tsx";
import { Lobby } from "./lobby.tsx";
import { useTable } from "./use-table.ts";

const STAGES = { lobby: Lobby, running: Drafting, paused: Drafting, finished: Afterwards };

export default function TablePage(): ReactElement {
  const live = useTable(useParams<{ id: string }>().id);
  const { table, isCutOff, end } = live;
  if (end === "missing") return <NotFound what="table" />;
  const Stage = table && STAGES[table.status];
  return (
    <>
      {table && Stage ? <Stage live={live} table={table} /> : <Loading what="table" />}
      <div className="cut-off" role="status">
        {isCutOff && <p className="note caution">Reconnecting. Your seat and your picks are safe.</p>}
      </div>
    </>
  );
}
