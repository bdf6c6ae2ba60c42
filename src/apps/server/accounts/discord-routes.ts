import { z } from "zod";
import {
  CODE_MINUTES,
  linkedDiscordName,
  newLinkCode,
  unlinkDiscordUser,
} from "../../../services/accounts/discord-links.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { DONE, done, success } from "../http/envelope.ts";

const tags = ["Accounts"];
const config = { signedIn: true } as const;

export function addDiscordLinkRoutes(api: Routes, { db }: ServerContext): void {
  const link = z.object({ name: z.string().nullable().describe("Null if no Discord user is linked.") });
  api.get(
    "/account/discord",
    { schema: { summary: "See which Discord user is linked to my account", tags, response: success(link) }, config },
    async (request) => ({ data: { name: await linkedDiscordName(db, userOf(request)) } }),
  );

  const code = z.object({ code: z.string(), minutes: z.int().describe("How long the code lasts.") });
  api.post(
    "/account/discord/code",
    { schema: { summary: "Get a code for the Discord bot's /link command", tags, response: success(code) }, config },
    async (request) => ({ data: { code: await newLinkCode(db, userOf(request)), minutes: CODE_MINUTES } }),
  );

  api.delete(
    "/account/discord",
    { schema: { summary: "Unlink my Discord user", tags, response: done }, config },
    async (request) => {
      await unlinkDiscordUser(db, userOf(request));
      return DONE;
    },
  );
}
