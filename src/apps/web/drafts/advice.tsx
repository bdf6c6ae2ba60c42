// A button that asks what a bot would do with the player's pack, at a table whose host allows it.
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { DraftAdvice, DraftCopy, DraftTable } from "../../../adapters/client/api/paths.ts";
import { listed } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { useLookup } from "./copies.tsx";
import { tableParams } from "./my-seats.ts";

type Prompt = DraftTable["prompts"][number];

/** Give it the prompt's id as its `key`, so that advice on one pack is not shown with the next. */
export function Advice({ table, prompt }: { table: DraftTable; prompt: Prompt }): ReactElement | undefined {
  const { facesOf } = useLookup();
  const ask = useMutation({
    mutationFn: () => dataOf(api.GET("/drafts/{id}/advice", { params: tableParams({ id: table.id }) })),
  });
  if (!table.settings.pickAdvice) return undefined;
  const advice = ask.data?.prompt === prompt.id ? ask.data : undefined;
  return (
    <div className="row">
      <button type="button" className="button" disabled={ask.isPending} onClick={() => ask.mutate()}>
        Ask a bot
      </button>
      <p role="status">
        {ask.error?.message ?? (advice && `A bot would ${inWords(advice, prompt, (copy) => facesOf(copy)[0].name)}.`)}
      </p>
    </div>
  );
}

function inWords(advice: DraftAdvice, prompt: Prompt, nameOf: (copy: DraftCopy) => string): string {
  const { picks, burns, option, bids } = advice;
  const cards = prompt.type === "pick" ? prompt.pack : prompt.cards;
  const names = (ids: readonly number[]): string[] =>
    ids.flatMap((id) => cards.filter((copy) => copy.id === id).map(nameOf));
  if (prompt.type === "pick") {
    const taken = picks.length > 0 ? `take ${listed(names(picks))}` : "leave the pick to chance";
    return burns.length > 0 ? `${taken}, and burn ${listed(names(burns))}` : taken;
  }
  if (option !== undefined) {
    const taken = names(prompt.takes?.[option] ?? []);
    return taken.length > 0 ? `take ${listed(taken)}` : `choose “${prompt.options[option]?.label}”`;
  }
  if (bids) {
    const offers = cards.flatMap((copy, at) => (bids[at] ? `${bids[at]} on ${nameOf(copy)}` : []));
    return `bid ${listed(offers) || "nothing"}`;
  }
  if (prompt.input?.type === "swap") return `swap ${names(picks).join(" for ")}`;
  if (prompt.input?.type === "divide") return `put ${listed(names(picks)) || "nothing"} in one pile`;
  return `take ${listed(names(picks)) || "nothing more"}`;
}
