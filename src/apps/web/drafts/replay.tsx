// One seat's draft, pick by pick.
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { DraftResult } from "../../../adapters/client/api/paths.ts";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import { counted } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { setParams, useParam } from "../ui/address.ts";
import { BotCredit } from "../ui/bot-credit.tsx";
import { download } from "../ui/files.tsx";
import { Icon } from "../ui/icon.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { BotComparison } from "./bot-comparison.tsx";
import { Columns } from "./columns.tsx";
import { tableParams } from "./my-seats.ts";
import { PackGrid } from "./pack-grid.tsx";

export function Replay({
  id,
  mode,
  seat,
  result: { turns },
}: {
  id: string;
  mode: string;
  seat: number;
  result: DraftResult;
}): ReactElement {
  const asked = Math.max(1, Math.min(turns.length, Math.trunc(Number(useParam("pick"))) || 1));
  const go = (to: number): void => setParams({ pick: String(to) });
  const { round, turn, pack, picked, burned, botPicks = [] } = turns[asked - 1] as DraftResult["turns"][number];
  const before = turns.slice(0, asked - 1).flatMap(({ pack, picked }) => pack.filter(({ id }) => picked.includes(id)));
  const save = useMutation({
    async mutationFn(layout: "MTGO" | "JSON") {
      if (layout === "JSON")
        download(
          // Draftmancer's file picker shows only .txt files.
          `DraftLog_${id}.txt`,
          JSON.stringify(await dataOf(api.GET("/drafts/{id}/log", { params: tableParams({ id }) }))),
        );
      else
        download(
          "draft.txt",
          (await dataOf(api.GET("/drafts/{id}/seats/{seat}/log", { params: tableParams({ id, seat }) }))).content,
        );
    },
  });
  const title = `${modeNamed(mode).roundName} ${round + 1}, pick ${turn + 1}`;
  return (
    <div className="stack">
      <div className="row replay-bar">
        <h2>{title}</h2>
        <button type="button" className="button" disabled={asked === 1} onClick={() => go(asked - 1)}>
          Previous
        </button>
        <input
          type="range"
          aria-label="Pick"
          aria-valuetext={title}
          min={1}
          max={turns.length}
          value={asked}
          onChange={({ target }) => go(target.valueAsNumber)}
        />
        <button type="button" className="button" disabled={asked === turns.length} onClick={() => go(asked + 1)}>
          Next
        </button>
        {(["MTGO", "JSON"] as const).map((layout) => (
          <button key={layout} type="button" className="button quiet" onClick={() => save.mutate(layout)}>
            <Icon name="download" /> {layout} log
          </button>
        ))}
      </div>
      <ErrorNote error={save.error} />
      <BotComparison turns={turns} at={asked - 1} onGo={(at) => go(at + 1)} />
      <div className="felt felt-cards">
        <PackGrid
          copies={pack}
          markOf={({ id }) =>
            picked.includes(id) ? "Pick" : botPicks.includes(id) ? "Bot" : burned.includes(id) ? "Burn" : undefined
          }
        />
      </div>
      <Columns
        title="Picked before"
        about={counted(before.length, "card")}
        copies={[...new Map(before.map((copy) => [copy.id, copy])).values()]}
        empty="This is the first pick."
      />
      <BotCredit />
    </div>
  );
}
