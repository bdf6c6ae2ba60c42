// Where a request comes from. Fastify reads X-Forwarded headers into `ip` and `host` only for a trusted proxy.
import { isIPv6 } from "node:net";
import type { FastifyRequest } from "fastify";
import { Refusal } from "../../../services/refusal.ts";

/** The address that limits are counted against. One household has a whole IPv6 /64, so that is one address. */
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

/** Whose page made the request, by what browsers say of it. Other clients say nothing. */
export function pageOf(request: FastifyRequest): "ours" | "another's" | "none" {
  const { "sec-fetch-site": site, origin, referer } = request.headers;
  if (site === "none") return "none";
  if (site) return site === "same-origin" ? "ours" : "another's";
  // Browsers send Sec-Fetch-Site only over HTTPS and to localhost.
  const page = origin ?? referer;
  if (page === undefined) return "none";
  return URL.canParse(page) && new URL(page).host === request.host ? "ours" : "another's";
}

/** For a write that a cookie authorises, or that sets one. */
export async function refuseCrossSite(request: FastifyRequest): Promise<void> {
  if (pageOf(request) === "another's") throw new Refusal("forbidden", "A page of another site may not do this.");
}
