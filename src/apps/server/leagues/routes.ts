import { z } from "zod";
import { LEAGUE_STATES } from "../../../core/budget/league-dates.ts";
import { ruleChangesSchema } from "../../../core/budget/rules-schema.ts";
import { rulesSchema } from "../../../core/budget/verdict-schema.ts";
import {
  createLeague,
  editLeague,
  type League,
  listLeagues,
  removeLeague,
  viewLeague,
} from "../../../services/leagues/leagues.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { descriptionField, idParams, listingQuery, nameField, ownedFields, visibilityField } from "../http/fields.ts";
import { page, successPage } from "../http/paging.ts";
import { READ, READ_SHARED, tags, WRITE } from "./schemas.ts";

const time = z.iso
  .datetime({ offset: true, error: "Give a time with its zone, such as 2027-01-31T19:00:00Z." })
  .refine((text) => /^(19[7-9]\d|2\d{3})/.test(text), "Give a year from 1970 to 2999.")
  .nullable();

const hideLists = z.boolean().describe("Until the start, each list is seen by its player alone.");
const lateEntries = z.boolean().describe("New players may enter after the start.");

const summary = z.object({
  ...ownedFields,
  description: z.string().nullable(),
  startsAt: z.string().nullable().describe("Null until the organiser sets it."),
  endsAt: z.string().nullable(),
  hideLists,
  lateEntries,
  state: z.enum(LEAGUE_STATES),
  open: z.boolean().describe("Whether a new player may enter now."),
});

const entry = z
  .object({
    id: z.string().describe("Also the id of its stamp."),
    player: z.string(),
    enteredAt: z.string(),
    mine: z.boolean(),
    underOldRules: z.boolean().describe("The rules have changed since, so the player may enter again."),
    deck: z
      .object({ name: z.string().nullable(), mainCents: z.int(), sideboardCents: z.int(), hash: z.string() })
      .nullable()
      .describe("Null while it is hidden from the caller."),
  })
  .meta({ id: "LeagueEntry" });

const leagueSummary = summary.meta({ id: "LeagueSummary" });
const league = summary
  .extend({ rules: rulesSchema, entries: z.array(entry), mine: z.boolean().describe("The caller is its organiser.") })
  .meta({ id: "League" }) satisfies z.ZodType<League>;

const newLeague = z.strictObject({
  name: nameField,
  description: descriptionField.nullable().optional(),
  visibility: visibilityField.optional(),
  startsAt: time.optional(),
  endsAt: time.optional(),
  hideLists: hideLists.optional(),
  lateEntries: lateEntries.optional(),
  rules: ruleChangesSchema.optional(),
});

export function addLeagueRoutes(api: Routes, context: ServerContext): void {
  const { db } = context;
  const listing = { tags, querystring: listingQuery, response: successPage(leagueSummary) };
  const one = { tags, params: idParams };

  api.get(
    "/leagues",
    { schema: { summary: "List the leagues that I organise", ...listing }, config: READ },
    async (request) => page(await listLeagues(db, userOf(request), request.query), request.query),
  );

  api.get(
    "/explore/leagues",
    { schema: { summary: "Search the public leagues by name and organiser", ...listing }, config: READ_SHARED },
    async ({ query }) => page(await listLeagues(db, "public", query), query),
  );

  api.post(
    "/leagues",
    {
      schema: {
        summary: "Create a league, unlisted and with hidden lists unless told",
        tags,
        body: newLeague,
        response: created(league),
      },
      config: WRITE,
    },
    async (request, reply) => {
      reply.code(201);
      return { data: await createLeague(serviceContextOf(context), userOf(request), request.body, context.rules) };
    },
  );

  api.get(
    "/leagues/:id",
    {
      schema: { summary: "Get a league with its rules and entries", ...one, response: success(league) },
      config: READ_SHARED,
    },
    async ({ caller, params }) => ({ data: await viewLeague(db, caller.user, params.id) }),
  );

  api.patch(
    "/leagues/:id",
    {
      schema: { summary: "Edit a league", ...one, body: newLeague.partial(), response: success(league) },
      config: WRITE,
    },
    async (request) => ({
      data: await editLeague(serviceContextOf(context), userOf(request), request.params.id, request.body),
    }),
  );

  api.delete(
    "/leagues/:id",
    { schema: { summary: "Delete a league", ...one, response: done }, config: WRITE },
    async (request) => {
      await removeLeague(db, userOf(request), request.params.id);
      return DONE;
    },
  );
}
