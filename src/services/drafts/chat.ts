import { Refusal } from "../refusal.ts";
import { roleOf, type Table, type Visitor } from "./table.ts";

export const CHAT_LIMITS = { length: 255, kept: 50 } as const;

/** Adds a message from a player or the host. Spectators cannot write, since they see every pack. */
export function addChatMessage(table: Table, visitor: Visitor, text: string): Table {
  const { seat, isHost } = roleOf(table, visitor);
  if (seat === null && !isHost) throw new Refusal("forbidden", "Only the players and the host may chat at a table.");
  const { chat = [] } = table;
  const message = { id: (chat.at(-1)?.id ?? -1) + 1, name: table.players[seat ?? -1]?.name ?? "The host", text };
  return { ...table, chat: [...chat, message].slice(-CHAT_LIMITS.kept) };
}
