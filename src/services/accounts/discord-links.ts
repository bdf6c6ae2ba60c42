// Links a Discord user to an account. The site shows the account a code, which the player then gives to the bot.
import { randomBytes } from "node:crypto";
import { deleteLink, selectLink, upsertLink } from "../../adapters/store/discord-links.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { Refusal } from "../refusal.ts";
import { digest } from "../tokens.ts";
import type { User } from "./users.ts";

export const CODE_MINUTES = 10;

export async function newLinkCode(db: Database, user: User): Promise<string> {
  const code = randomBytes(6).toString("hex");
  const codeExpiresAt = new Date(Date.now() + CODE_MINUTES * 60_000).toISOString();
  await upsertLink(db, user.id, { codeHash: digest(code), codeExpiresAt });
  return code;
}

/** Uses up a code. It replaces any earlier link of the account, and of the Discord user. */
export function linkDiscordUser(
  db: Database,
  holder: { id: string; name: string | null },
  code: string,
): Promise<void> {
  return transact(db, async (db) => {
    const link = await selectLink(db, "codeHash", digest(code.trim().toLowerCase()));
    if (!link || (link.codeExpiresAt ?? "") <= new Date().toISOString())
      throw new Refusal("missing", "That code is wrong, used or too old. Get a new one on the site's Account page.");
    await deleteLink(db, "holder", holder.id);
    await upsertLink(db, link.userId, { holder: holder.id, name: holder.name, codeHash: null, codeExpiresAt: null });
  });
}

export async function linkedDiscordName(db: Database, user: User): Promise<string | null> {
  return (await selectLink(db, "userId", user.id))?.name ?? null;
}

export function unlinkDiscordUser(db: Database, user: User): Promise<void> {
  return deleteLink(db, "userId", user.id);
}

/** Returns the ids that one person goes by: that of an account or a Discord user, and the one linked to it. Accounts come first. */
export async function linkedHolders(db: Database, holder: string): Promise<string[]> {
  const link = await selectLink(db, holder.startsWith("discord:") ? "holder" : "userId", holder);
  return link?.holder ? [link.userId, link.holder] : [holder];
}
