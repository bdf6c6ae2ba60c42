// Where a request comes from. Fastify reads X-Forwarded headers into `ip` and `host` only for a trusted proxy.
import { isIPv6 } from "node:net";
import type { FastifyRequest } from "fastify";
import { Refusal } from "../../../services/refusal.ts";

/**
 * Returns the address that rate limits count against. An IPv6 address is cut to its /64 prefix, because one household
 * has the whole prefix.
 */
export function addressOf({ ip = "" }: { ip?: string }): string {
  const address = ip.replace(/^::ffff:(?=\d+\.)/i, "").slice(0, 64);
  if (!isIPv6(address)) return address;
  const [before = [], after = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...before, ...Array<string>(8 - before.length - after.length).fill("0"), ...after];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(":");
}

/**
 * Says whether a request came from one of this server's pages or another site's, from the headers that browsers send.
 * Other clients give "none".
 */
export function requestSource(request: FastifyRequest): "same-origin" | "cross-origin" | "none" {
  const { "sec-fetch-site": site, origin, referer } = request.headers;
  if (site === "none") return "none";
  if (site) return site === "same-origin" ? "same-origin" : "cross-origin";
  // Browsers send Sec-Fetch-Site only over HTTPS and to localhost.
  const page = origin ?? referer;
  if (page === undefined) return "none";
  return URL.canParse(page) && new URL(page).host === request.host ? "same-origin" : "cross-origin";
}

/** Refuses a request from another site's page. Use it on a write that a cookie authorises, or that sets a cookie. */
export async function refuseCrossSite(request: FastifyRequest): Promise<void> {
  if (requestSource(request) === "cross-origin")
    throw new Refusal("forbidden", "A page of another site may not do this.");
}
