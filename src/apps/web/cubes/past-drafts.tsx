import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import type { CubeDraft } from "../../../adapters/client/api/paths.ts";
import { COLORS } from "../../../core/cards/card.ts";
import { groupBy } from "../../../core/text/order.ts";
import { titleCase } from "../../../core/text/words.ts";
import { api, dataOf, replyOf } from "../api.ts";
import { ColorPips } from "../cards/mana-cost.tsx";
import { Ago } from "../ui/ago.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { formatRecord } from "./figures.tsx";

export function PastDrafts({ cubeId: id, mayEdit }: { cubeId: string; mayEdit: boolean }): ReactElement {
  const queries = useQueryClient();
  const query = usePaging(10);
  const drafts = useQuery({
    queryKey: ["cube drafts", id, "list", query],
    queryFn: ({ signal }) => replyOf(api.GET("/cubes/{id}/drafts", { params: { path: { id }, query }, signal })),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  async function forget(draftId: string): Promise<void> {
    await dataOf(api.DELETE("/cubes/{id}/drafts/{draftId}", { params: { path: { id, draftId } } }));
    await queries.invalidateQueries({ queryKey: ["cube drafts", id] });
  }
  return (
    <Loaded query={drafts} what="drafts">
      {({ data, meta }) => (
        <>
          {data.length === 0 && <Empty title="No finished drafts yet" />}
          {[...data.entries()].map(([at, draft]) => (
            <section key={draft.id ?? at} className="panel padded stack">
              <div className="row spread">
                <h2>
                  {draft.id && draft.hasTable ? <Link href={`/drafts/${draft.id}`}>{draft.name}</Link> : draft.name}
                </h2>
                <span className="row">
                  <span className="faint">
                    {titleCase(draft.mode)} · <Ago time={draft.finishedAt} />
                  </span>
                  {mayEdit && (
                    <ConfirmButton
                      verb="Leave out"
                      name={draft.name}
                      look="small"
                      action={() => forget(draft.id ?? "")}
                    >
                      This draft will no longer count for the cube, and cannot be put back. Its table stays.
                    </ConfirmButton>
                  )}
                </span>
              </div>
              <ul className="row">
                {[...draft.seats.entries()].map(([number, seat]) => (
                  <li key={number}>
                    <Seat {...seat} />
                  </li>
                ))}
              </ul>
            </section>
          ))}
          <Pagination {...meta} />
        </>
      )}
    </Loaded>
  );
}

function Seat({ name, isBot, colors, deck, sideboard, record }: CubeDraft["seats"][number]): ReactElement {
  const label = (
    <>
      <ColorPips colors={COLORS.filter((color) => colors.includes(color))} /> {name}{" "}
      {record && <strong>{formatRecord(record)}</strong>}
    </>
  );
  return (
    <DialogButton label={label} title={`${name}'s deck`} look={isBot ? "quiet" : ""} wide>
      {() =>
        Object.entries({ "Deck, without its basic lands": deck, Sideboard: sideboard }).map(([zone, names]) => (
          <section key={zone} className="past-deck">
            <h3>{zone}</h3>
            <ul>
              {[...groupBy(names.toSorted(), String)].map(([card, copies]) => (
                <li key={card}>
                  {copies.length} {card}
                </li>
              ))}
            </ul>
          </section>
        ))
      }
    </DialogButton>
  );
}
