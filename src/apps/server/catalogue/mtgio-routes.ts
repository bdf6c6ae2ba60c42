// The routes under /v1, which imitate api.magicthegathering.io with data from the local catalogue.

import { randomUUID } from "node:crypto";
import { STATUS_CODES } from "node:http";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { findCard, findCards, findSets, VOCABULARIES, vocabulary } from "../../../core/search/mtgio/find.ts";
import type { Parameters } from "../../../core/search/mtgio/parameters.ts";
import type { MtgSet } from "../../../core/search/mtgio/shapes.ts";
import { Failure } from "../../../core/text/failure.ts";
import { openBooster } from "../../../services/catalogue/booster.ts";
import { Refusal } from "../../../services/refusal.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { addressOf } from "../http/origin.ts";

const HOUR_MS = 3_600_000;
const CARDS_A_PAGE = 100;
const SETS_A_PAGE = 500;
const CORS_HEADERS = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers":
    "Link, Page-Size, Count, Total-Count, Ratelimit-Limit, Ratelimit-Remaining, Retry-After",
};
const HIDDEN = { schema: { hide: true } };

type WithId = { Params: { id: string } };

export async function addMtgioRoutes(server: Routes, context: ServerContext): Promise<void> {
  const { runJob } = context;
  const catalogue = context.keeper.current;
  const setWithCode = (code: string): MtgSet | undefined =>
    findSets(catalogue(), {}).find((set) => set.code === code.toUpperCase());

  await server.register(
    async (v1: Routes) => {
      v1.addHook("onRequest", (request, reply) => admit(context, request, reply));
      v1.setErrorHandler((error: FastifyError, request, reply) => {
        const isBusy = error instanceof Refusal && error.reason === "throttled";
        const status = isBusy ? 429 : error instanceof Failure ? 400 : (error.statusCode ?? 500);
        if (status >= 500) request.log.error(error);
        return refuse(reply, status, status < 500 ? error.message : undefined);
      });
      v1.all("/*", HIDDEN, (_, reply) => refuse(reply, 404));

      v1.get("/cards", HIDDEN, async (request, reply) => {
        const parameters = parametersOf(request);
        const seed = parameters.random?.toLowerCase() === "true" ? randomUUID() : undefined;
        return {
          cards: await paged(request, reply, CARDS_A_PAGE, (start, end) =>
            runJob(findCards, catalogue(), parameters, start, end, seed),
          ),
        };
      });
      v1.get<WithId>("/cards/:id", HIDDEN, async ({ params }, reply) => {
        const card = await runJob(findCard, catalogue(), params.id);
        return card ? { card } : refuse(reply, 404);
      });
      v1.get("/sets", HIDDEN, async (request, reply) => {
        const sets = findSets(catalogue(), parametersOf(request));
        return {
          sets: await paged(request, reply, SETS_A_PAGE, async (start, end) => ({
            total: sets.length,
            items: sets.slice(start, end),
          })),
        };
      });
      v1.get<WithId>("/sets/:id", HIDDEN, ({ params }, reply) => {
        const set = setWithCode(params.id);
        return set ? { set } : refuse(reply, 404);
      });
      v1.get<WithId>("/sets/:id/booster", HIDDEN, async ({ params }, reply) =>
        setWithCode(params.id) ? { cards: await runJob(openBooster, params.id, catalogue()) } : refuse(reply, 404),
      );
      for (const kind of VOCABULARIES) {
        // The official client pages through these lists too, until it gets an empty page.
        v1.get(`/${kind}`, HIDDEN, async (request) => ({
          [kind]: wholeNumber(parametersOf(request), "page") > 1 ? [] : await runJob(vocabulary, catalogue(), kind),
        }));
      }
    },
    { prefix: "/v1" },
  );
}

async function admit(
  { settings, rateLog }: ServerContext,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply | undefined> {
  reply.headers(CORS_HEADERS);
  if (!settings.publicV1 && !isFromThisMachine(request)) {
    return refuse(
      reply,
      404,
      "/v1 is off beyond this machine. The site's owner can turn it on with DECKWRIGHT_PUBLIC_V1=1.",
    );
  }
  const most = settings.rateLimits.v1;
  const { allowed, used, resetAt } = await rateLog.take(
    `v1:${addressOf(request)}`,
    { most, windowMs: HOUR_MS },
    Date.now(),
  );
  reply.headers({ "ratelimit-limit": most, "ratelimit-remaining": Math.max(0, most - used) });
  if (allowed) return undefined;
  return reply
    .code(403)
    .header("retry-after", Math.ceil((resetAt - Date.now()) / 1000))
    .send({ message: "Rate Limit Exceeded" });
}

// A proxy on this machine also connects over loopback. It is recognised by a forwarding header or a public host name.
function isFromThisMachine({ socket, headers }: FastifyRequest): boolean {
  const isForwarded = ["forwarded", "x-forwarded-for", "x-real-ip"].some((name) => name in headers);
  const isLocalName = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i.test(headers.host ?? "");
  return /^(::1$|(::ffff:)?127\.)/.test(socket.remoteAddress ?? "") && isLocalName && !isForwarded;
}

function refuse(reply: FastifyReply, status: number, message?: string): FastifyReply {
  return reply.code(status).send({ status: String(status), error: STATUS_CODES[status], message });
}

// If a parameter is repeated, its last value is used.
function parametersOf({ url }: FastifyRequest): Parameters {
  return Object.fromEntries(new URL(url, "http://host").searchParams);
}

function wholeNumber(parameters: Parameters, name: string): number {
  const value = parameters[name] || "0";
  if (!/^\d{1,9}$/.test(value)) throw new Failure(`${name} must be a whole number.`);
  return Number(value);
}

async function paged<Item>(
  request: FastifyRequest,
  reply: FastifyReply,
  most: number,
  find: (start: number, end: number) => Promise<{ total: number; items: Item[] }>,
): Promise<Item[]> {
  const parameters = parametersOf(request);
  const page = wholeNumber(parameters, "page") || 1;
  const size = Math.min(wholeNumber(parameters, "pageSize") || most, most);
  const { total, items } = await find((page - 1) * size, page * size);

  const last = Math.ceil(total / size);
  const pages = { ...(page > 1 && { first: 1, prev: page - 1 }), ...(page < last && { last, next: page + 1 }) };
  const links = Object.entries(pages).map(([relation, to]) => {
    const query = new URLSearchParams({ ...parameters, page: String(to) } as Record<string, string>);
    return `<${request.protocol}://${request.host}${request.routeOptions.url}?${query}>; rel="${relation}"`;
  });
  reply.headers({
    ...(links.length > 0 && { link: links.join(", ") }),
    "page-size": size,
    count: items.length,
    "total-count": total,
  });
  return items;
}
