import { z } from "zod";
import { newToken } from "../../../services/tokens.ts";
import { addPlayers, editPlayer, joinEvent, removePlayer } from "../../../services/tournaments/players.ts";
import { ownDeck } from "../../../services/tournaments/records.ts";
import { changeEvent } from "../../../services/tournaments/storage.ts";
import { showEvent } from "../../../services/tournaments/view.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { created, success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { atTournament, playerName, playerNames, team, tournament, WRITE } from "./schemas.ts";
import { changeAndShow, visitorOf } from "./visitor.ts";

const playerEdit = z.strictObject({
  name: playerName,
  dropped: z.boolean(),
  team,
  deckId: z.string().nullable().describe("One of the caller's saved decks, whose record the results then join."),
  claimed: z.literal(false).describe("Lets another device join under this name."),
});

export function addPlayerRoutes(api: Routes, { db }: ServerContext): void {
  const response = success(tournament);
  const atPlayer = { ...atTournament, params: idParams.extend({ playerId: z.string() }), response };

  api.post(
    "/tournaments/:id/join",
    {
      schema: {
        summary: "Join under a new name, or claim one that the organiser typed",
        ...atTournament,
        body: z.strictObject({ name: playerName }),
        response: created(tournament.extend({ token: z.string().describe("Send it as X-Seat-Token.") })),
      },
      config: WRITE,
    },
    async (request, reply) => {
      const { holders, token = newToken("tst") } = await visitorOf(db, request);
      const visitor = { holders, token };
      const event = await changeEvent(db, request.params.id, (event) => joinEvent(event, visitor, request.body.name));
      reply.code(201);
      return { data: { ...(await showEvent(db, event, visitor)), token } };
    },
  );

  const body = z.strictObject({ names: playerNames.min(1) });
  api.post(
    "/tournaments/:id/players",
    { schema: { summary: "Add players by name", ...atTournament, body, response }, config: WRITE },
    (request) => changeAndShow(db, request, (event, visitor) => addPlayers(event, visitor, request.body.names)),
  );

  api.patch(
    "/tournaments/:id/players/:playerId",
    {
      schema: { summary: "Drop a player, or change their name, team or deck", ...atPlayer, body: playerEdit.partial() },
      config: WRITE,
    },
    async (request) => {
      const { deckId, ...edit } = request.body;
      const deck = typeof deckId === "string" ? await ownDeck(db, request.caller.user, deckId) : deckId;
      const { playerId } = request.params;
      return changeAndShow(db, request, (event, visitor) => editPlayer(event, visitor, playerId, { ...edit, deck }));
    },
  );

  api.delete(
    "/tournaments/:id/players/:playerId",
    { schema: { summary: "Remove a player who has not been paired", ...atPlayer }, config: WRITE },
    (request) => changeAndShow(db, request, (event, visitor) => removePlayer(event, visitor, request.params.playerId)),
  );
}
