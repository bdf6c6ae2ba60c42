// Wherever a request gives a list, it may give a link to one instead.
import type { FastifyRequest } from "fastify";
import type { ListKind } from "../../../adapters/sources/links/link-site.ts";
import { linkIn } from "../../../core/text/link.ts";
import { authorize } from "../../../services/accounts/callers.ts";
import type { Scope } from "../../../services/accounts/scopes.ts";
import type { User } from "../../../services/accounts/users.ts";
import { savedList } from "../../../services/decks/reports.ts";
import { followLink, type LinkContext, linkerOf } from "../../../services/links/links.ts";
import type { ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";

export function linkerFor(context: ServerContext, request: FastifyRequest): LinkContext {
  const viewers = { deck: readerOf(request, "decks:read"), cube: readerOf(request, "cubes:read") };
  return { ...linkerOf(context, context.keeper.current()), viewers };
}

/** Returns the calling user, or undefined if the caller is anonymous or is an API key without the scope. */
export function readerOf({ caller }: FastifyRequest, scope: Scope): User | undefined {
  return caller.kind === "key" && !caller.scopes.includes(scope) ? undefined : caller.user;
}

/** Returns the request's body. If `list` is a link, it is replaced by the list that the link points to. */
export async function resolveListLink<Body extends { list?: string }>(
  context: ServerContext,
  request: FastifyRequest & { body: Body },
  kind: ListKind,
): Promise<Body> {
  const body: Body = request.body;
  const link = linkIn(body.list ?? "");
  return link ? { ...body, list: (await followLink(linkerFor(context, request), link, kind)).list } : body;
}

/** Returns the deck list that a body gives as `list` or as `deckId`. */
export async function deckListOf(
  context: ServerContext,
  request: FastifyRequest & { body: { list?: string; deckId?: string } },
): Promise<string> {
  const { list = "", deckId } = await resolveListLink<{ list?: string; deckId?: string }>(context, request, "deck");
  if (deckId === undefined) return list;
  authorize(request.caller, { scope: "decks:read", orAnonymous: true });
  return (await savedList(serviceContextOf(context), request.caller.user, deckId)).list;
}
