// The WebSocket that sends a draft table to a player as it changes, and receives the player's picks.
// docs/reference/tables.md lists the messages.

import type { WebSocket } from "@fastify/websocket";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Database } from "../../../adapters/store/schema.ts";
import { StorageFailure } from "../../../adapters/store/storage-failure.ts";
import { applyAnswer } from "../../../services/drafts/actions.ts";
import type { LiveTables } from "../../../services/drafts/live-tables.ts";
import { replyBytes } from "../../../services/drafts/replies.ts";
import { saveSelection } from "../../../services/drafts/selection.ts";
import { DamagedTable } from "../../../services/drafts/storage.ts";
import { roleOf, type Table, type Visitor } from "../../../services/drafts/table.ts";
import { showTable } from "../../../services/drafts/view.ts";
import { isSmallJson } from "../../../services/event-loop/json-in-turns.ts";
import { Refusal } from "../../../services/refusal.ts";
import { credentialsOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { idParams } from "../http/fields.ts";
import { addressOf, refuseCrossSite } from "../http/origin.ts";
import { type Checks, repeatChecks, requireSameCaller } from "./credential-checks.ts";
import { guardSocket } from "./guarded-socket.ts";
import { answer, selection, WRITE } from "./schemas.ts";

const HELLO_MS = 10_000;
/** The limit is high because all the players in a shop may share one IP address. */
const MAX_SOCKETS_AN_ADDRESS = 256;

const clientMessage = z.discriminatedUnion("type", [
  z.object({ type: z.literal("hello"), token: z.string().optional() }),
  z.object({ type: z.literal("act"), action: answer }),
  z.object({ type: z.literal("select"), selection }),
]);

export function addSocketRoute(api: Routes, { db }: ServerContext, liveTables: LiveTables): void {
  const checks = repeatChecks();
  api.addHook("onClose", checks.stop);
  const sockets = new Map<string, number>();
  const count = (address: string, change: number): void => {
    const open = (sockets.get(address) ?? 0) + change;
    if (open > 0) sockets.set(address, open);
    else sockets.delete(address);
  };
  const admit = async (request: FastifyRequest): Promise<void> => {
    await refuseCrossSite(request);
    if ((sockets.get(addressOf(request)) ?? 0) < MAX_SOCKETS_AN_ADDRESS) return;
    throw new Refusal("throttled", `One address may have at most ${MAX_SOCKETS_AN_ADDRESS} sockets open.`);
  };
  api.get(
    "/drafts/:id/socket",
    { websocket: true, schema: { params: idParams }, config: WRITE, onRequest: admit },
    (socket, request) => {
      const address = addressOf(request);
      count(address, 1);
      socket.on("close", () => count(address, -1));
      serve(socket, request, request.params.id, { db, liveTables, checks });
    },
  );
}

interface Shared {
  db: Database;
  liveTables: LiveTables;
  checks: Checks;
}

function serve(socket: WebSocket, request: FastifyRequest, id: string, { db, liveTables, checks }: Shared): void {
  const guarded = guardSocket(socket, (text) => handle(text).catch(fail));
  const helloTimeout = setTimeout(() => guarded.close("invalid", 'Send {"type":"hello"} first.'), HELLO_MS);
  socket.on("close", () => clearTimeout(helloTimeout));
  const sent = new Set<number>();
  let visitor: Visitor | undefined;
  const checkCaller = (): Promise<void> => requireSameCaller(db, request);
  if (request.caller.user) socket.on("close", checks.add(JSON.stringify(credentialsOf(request)), checkCaller, fail));

  async function handle(text: string): Promise<void> {
    const message = parse(text);
    if (!message) return guarded.close("invalid", "That is not a message of this socket.");
    if ((message.type === "hello") !== (visitor === undefined))
      return guarded.close("invalid", "Say hello once, first.");
    if (message.type === "hello") {
      clearTimeout(helloTimeout);
      visitor = { user: request.caller.user, token: message.token };
      socket.on("close", liveTables.watch(id, { show: (table) => show(table).catch(fail), fail }));
      return liveTables.updateWatchers(id);
    }
    const isAction = message.type === "act";
    const { prompt } = isAction ? message.action : message.selection;
    await checkCaller();
    try {
      const version = await liveTables.change(
        id,
        (table) =>
          isAction
            ? applyAnswer(table, visitor as Visitor, message.action)
            : saveSelection(table, visitor as Visitor, message.selection),
        (table) => table.version,
      );
      // The new table is sent before the acknowledgement, so that the page never shows the old pack again.
      await liveTables.updateWatchers(id);
      guarded.send({ type: isAction ? "ack" : "selected", prompt, version });
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof StorageFailure)) throw error;
      await liveTables.updateWatchers(id);
      guarded.send({ type: isAction ? "refused" : "not-selected", prompt, message: error.message });
    }
  }

  async function show(table: Table): Promise<void> {
    if (socket.readyState !== socket.OPEN) return;
    await checkCaller();
    const message = { type: "table", table: showTable(table, roleOf(table, visitor as Visitor), sent) };
    guarded.send(isSmallJson(message) ? message : Buffer.concat(await replyBytes(message)));
  }

  function fail(error: unknown): void {
    if (error instanceof DamagedTable) {
      guarded.close("damaged", error.message);
    } else if (error instanceof Refusal) {
      const { reason, message } = error;
      guarded.close(
        reason === "missing" || reason === "throttled" || reason === "invalid" ? reason : "unauthenticated",
        message,
      );
    } else {
      if (request.server.server.listening) request.log.error({ err: error, req: request }, "socket failed");
      guarded.close("failed", error instanceof StorageFailure ? error.message : "Something went wrong on the server.");
    }
  }
}

function parse(text: string): z.infer<typeof clientMessage> | undefined {
  try {
    return clientMessage.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
