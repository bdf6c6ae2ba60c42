import { fastifyCookie } from "@fastify/cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import { SESSION_MS } from "../../../services/accounts/sessions.ts";

export const SESSION_COOKIE = "deckwright_session";

export function sessionToken({ headers: { cookie } }: FastifyRequest): string | undefined {
  return cookie ? fastifyCookie.parse(cookie)[SESSION_COOKIE] : undefined;
}

/** Sets the session cookie or, without a token, clears it. */
export function setSessionCookie(reply: FastifyReply, token?: string): void {
  const cookie = fastifyCookie.serialize(SESSION_COOKIE, token ?? "", {
    path: "/",
    httpOnly: true,
    sameSite: "lax",
    secure: reply.request.protocol === "https",
    maxAge: token ? SESSION_MS / 1000 : 0,
  });
  reply.header("set-cookie", cookie).header("cache-control", "no-store");
}
