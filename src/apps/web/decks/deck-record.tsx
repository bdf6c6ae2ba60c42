import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { describeRecord } from "../../../core/tournament/wording.ts";
import { api, dataOf } from "../api.ts";
import { Ago } from "../ui/ago.tsx";

/** A saved deck's matches, once it has been in a tournament. */
export function DeckRecord({ id }: { id: string }): ReactNode {
  const { data: record } = useQuery({
    queryKey: ["deck record", id],
    queryFn: () => dataOf(api.GET("/decks/{id}/record", { params: { path: { id } } })),
  });
  if (!record?.events.length) return null;
  return (
    <section className="panel padded stack">
      <h2 className="eyebrow">Record: {describeRecord(record)}</h2>
      <ul className="stack">
        {[...record.events.entries()].map(([at, event]) => (
          <li key={at}>
            <b>{describeRecord(event)}</b> at{" "}
            {event.id ? <Link href={`/tournaments/${event.id}`}>{event.name}</Link> : event.name}{" "}
            <small className="faint">
              <Ago time={event.createdAt} />
            </small>
          </li>
        ))}
      </ul>
    </section>
  );
}
