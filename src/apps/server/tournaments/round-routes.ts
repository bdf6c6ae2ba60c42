import { z } from "zod";
import { TOURNAMENT_LIMITS } from "../../../core/tournament/tournament.ts";
import { reportResult, settleMatch } from "../../../services/tournaments/reports.ts";
import { editRound, pairNextRound, undoRound } from "../../../services/tournaments/rounds.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { atTournament, minutes, result, tournament, WRITE } from "./schemas.ts";
import { changeAndShow } from "./visitor.ts";

const number = z.coerce.number<number>().int().min(1);

const roundEdit = z.strictObject({
  minutesLeft: minutes.nullable().describe("Sets the clock. Null stops it."),
  pairings: z
    .array(z.array(z.string()).min(1).max(5))
    .min(1)
    .max(TOURNAMENT_LIMITS.players)
    .describe("The whole round, as each match's player ids. One alone has a bye."),
});

export function addRoundRoutes(api: Routes, context: ServerContext): void {
  const { db } = context;
  const response = success(tournament);
  const atRound = { ...atTournament, params: idParams.extend({ round: number }), response };
  const atMatch = { ...atTournament, params: idParams.extend({ matchId: number }), response };

  const round = z.int().min(1).optional().describe("The round's number, which makes the request safe to repeat.");
  api.post(
    "/tournaments/:id/rounds",
    {
      schema: { summary: "Pair the next round", ...atTournament, body: z.strictObject({ round }), response },
      config: WRITE,
    },
    (request) =>
      changeAndShow(db, request, (event, visitor) => pairNextRound(context, event, visitor, request.body.round)),
  );

  api.patch(
    "/tournaments/:id/rounds/:round",
    {
      schema: { summary: "Set the latest round's clock, or pair it by hand", ...atRound, body: roundEdit.partial() },
      config: WRITE,
    },
    (request) =>
      changeAndShow(db, request, (event, visitor) => editRound(event, visitor, request.params.round, request.body)),
  );

  api.delete(
    "/tournaments/:id/rounds/:round",
    { schema: { summary: "Undo the latest round, with its results", ...atRound }, config: WRITE },
    (request) => changeAndShow(db, request, (event, visitor) => undoRound(event, visitor, request.params.round)),
  );

  api.post(
    "/tournaments/:id/matches/:matchId/report",
    { schema: { summary: "Report my match's result", ...atMatch, body: result }, config: WRITE },
    (request) =>
      changeAndShow(db, request, (event, visitor) =>
        reportResult(event, visitor, request.params.matchId, request.body),
      ),
  );

  const body = z.strictObject({ result: result.nullable() });
  api.patch(
    "/tournaments/:id/matches/:matchId",
    { schema: { summary: "Enter, correct or clear a result as organiser", ...atMatch, body }, config: WRITE },
    (request) =>
      changeAndShow(db, request, (event, visitor) =>
        settleMatch(event, visitor, request.params.matchId, request.body.result),
      ),
  );
}
