// Serves the web app's assets, and its single HTML page at each of the app's addresses.
import fastifyStatic from "@fastify/static";
import type { FastifyReply } from "fastify";
import { readAppPage, WEB_APP_FOLDER } from "../../adapters/store/package-files.ts";
import { escaped } from "../../core/text/markup.ts";
import { Refusal } from "../../services/refusal.ts";
import { noSuchRoute } from "./api.ts";
import type { Routes, ServerContext } from "./http/context.ts";
import { deckPreview, leaguePreview, type Preview, stampPreview } from "./previews.ts";

const APP_ADDRESS =
  /^\/((verify|cards|decks|collections|stamps|leagues|tournaments|cubes|drafts|print|account|sign-in)(\/[^?]*)?)?(\?|$)/;
const API_ADDRESS = /^\/(api|v1)([/?]|$)/;

/** The link previews, by route. If a preview throws a `Refusal`, the page is sent without it. */
const PREVIEWS: Record<`/${string}/:id`, (context: ServerContext, id: string) => Promise<Preview>> = {
  "/decks/:id": deckPreview,
  "/stamps/:id": stampPreview,
  "/leagues/:id": leaguePreview,
};

export async function addPages(server: Routes, context: ServerContext): Promise<void> {
  await server.register(fastifyStatic, {
    root: `${WEB_APP_FOLDER}assets`,
    prefix: "/assets/",
    // Each file's name includes a hash of its content, so it can be cached for good.
    maxAge: "1y",
    immutable: true,
    preCompressed: true,
    setHeaders: (response) => response.setHeader("vary", "accept-encoding"),
  });
  server.get("/logo.svg", (_, reply) => reply.sendFile("logo.svg", WEB_APP_FOLDER, { maxAge: "1d", immutable: false }));

  for (const [address, previewOf] of Object.entries(PREVIEWS)) {
    server.get<{ Params: { id: string } }>(address, async ({ params }, reply) => {
      const preview = await previewOf(context, params.id).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        return undefined;
      });
      return sendPage(reply, preview);
    });
  }

  server.setNotFoundHandler(({ method, url, headers }, reply) => {
    if (!/^(GET|HEAD)$/.test(method) || API_ADDRESS.test(url)) return noSuchRoute();
    if (APP_ADDRESS.test(url)) return sendPage(reply);
    return headers.accept?.includes("text/html") ? sendPage(reply.code(404)) : noSuchRoute();
  });
}

async function sendPage(reply: FastifyReply, preview?: Preview): Promise<FastifyReply> {
  const page = await readAppPage();
  return reply
    .type("text/html; charset=utf-8")
    .header("cache-control", "no-cache")
    .send(
      preview
        ? page
            .replace(/<noscript>.*<\/noscript>/, () => summaryOf(preview))
            .replace(/<title>.*<\/title>/, () => tagsOf(preview))
        : page,
    );
}

function tagsOf({ title, description }: Preview): string {
  const properties = Object.entries({ site_name: "Deckwright", type: "website", title, description });
  const tags = properties.map(([name, content]) => `<meta property="og:${name}" content="${escaped(content)}" />`);
  return [`<title>${escaped(title)} · Deckwright</title>`, ...tags].join("\n    ");
}

function summaryOf({ title, description, text = "" }: Preview): string {
  return `<noscript><h1>${escaped(title)}</h1><p>${escaped(description)}</p><pre>${escaped(text)}</pre></noscript>`;
}
