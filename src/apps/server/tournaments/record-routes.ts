// The routes that lead from a deck, a draft or a league to its tournaments.
import { z } from "zod";
import { deckRecord, tournamentOfDraft, tournamentOfLeague } from "../../../services/tournaments/records.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { matchCounts, READ, tags } from "./schemas.ts";

const event = z.object({
  id: z.string().nullable().describe("Only the deck's owner gets it."),
  name: z.string(),
  createdAt: z.string(),
  ...matchCounts,
});
const record = z.object({ ...matchCounts, events: z.array(event).describe("The latest 20.") });

export function addRecordRoutes(api: Routes, { db }: ServerContext): void {
  const one = { tags, params: idParams };
  const response = success(z.object({ id: z.string().nullable().describe("Null if it has none yet.") }));

  api.get(
    "/decks/:id/record",
    {
      schema: { summary: "Get a deck's matches, without byes", ...one, response: success(record) },
      config: { scope: "decks:read", orAnonymous: true },
    },
    async ({ caller, params }) => ({ data: await deckRecord(db, caller.user, params.id) }),
  );

  api.get(
    "/drafts/:id/tournament",
    { schema: { summary: "Find a draft's tournament", ...one, response }, config: READ },
    async ({ params }) => ({ data: { id: await tournamentOfDraft(db, params.id) } }),
  );

  api.get(
    "/leagues/:id/tournament",
    { schema: { summary: "Find a league's tournament", ...one, response }, config: READ },
    async ({ caller, params }) => ({ data: { id: await tournamentOfLeague(db, caller.user, params.id) } }),
  );
}
