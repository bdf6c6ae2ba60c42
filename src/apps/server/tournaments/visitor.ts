import type { FastifyRequest } from "fastify";
import type { Database } from "../../../adapters/store/schema.ts";
import { linkedHolders } from "../../../services/accounts/discord-links.ts";
import type { Event, Visitor } from "../../../services/tournaments/event.ts";
import { changeEvent } from "../../../services/tournaments/storage.ts";
import { type ShownEvent, showEvent } from "../../../services/tournaments/view.ts";

export async function visitorOf(db: Database, { caller, headers }: FastifyRequest): Promise<Visitor> {
  const holders = caller.user ? await linkedHolders(db, caller.user.id) : [];
  return { holders, token: headers["x-seat-token"]?.toString() || undefined };
}

/** Commits a change to the request's tournament, and then returns the reply that shows it. */
export async function changeAndShow(
  db: Database,
  request: FastifyRequest<{ Params: { id: string } }>,
  change: (event: Event, visitor: Visitor) => Event | Promise<Event>,
): Promise<{ data: ShownEvent }> {
  const visitor = await visitorOf(db, request);
  const event = await changeEvent(db, request.params.id, (event) => change(event, visitor));
  return { data: await showEvent(db, event, visitor) };
}
