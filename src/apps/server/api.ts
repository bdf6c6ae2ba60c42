// Everything under /api/v1.
import { z } from "zod";
import { invalid, Refusal } from "../services/refusal.ts";
import { admit } from "./admission.ts";
import { readJsonBodies } from "./bodies.ts";
import type { Routes, ServerContext } from "./context.ts";
import { addDraftRoutes } from "./drafts/drafts.ts";
import { API_PREFIX, documentOf } from "./openapi.ts";
import { addAccountRoutes, addKeyRoutes } from "./routes/accounts.ts";
import { addCardRoutes } from "./routes/cards.ts";
import { addCatalogueRoutes } from "./routes/catalogue.ts";
import { addCubeReportRoutes } from "./routes/cube-reports.ts";
import { addCubeRoutes } from "./routes/cubes.ts";
import { addDeckReportRoutes } from "./routes/deck-reports.ts";
import { addDeckVersionRoutes } from "./routes/deck-versions.ts";
import { addDeckWorkbenchRoutes } from "./routes/deck-workbench.ts";
import { addDeckRoutes } from "./routes/decks.ts";
import { addExampleRoutes } from "./routes/examples.ts";
import { addLeagueEntryRoutes } from "./routes/league-entries.ts";
import { addLeagueRoutes } from "./routes/leagues.ts";
import { addLinkRoutes } from "./routes/links.ts";
import { addStampRoutes } from "./routes/stamps.ts";
import { addVerifyRoutes } from "./routes/verify.ts";

const ROUTES: ((api: Routes, context: ServerContext) => void)[] = [
  addCardRoutes,
  addCatalogueRoutes,
  addVerifyRoutes,
  addExampleRoutes,
  addAccountRoutes,
  addKeyRoutes,
  addDeckRoutes,
  addDeckReportRoutes,
  addDeckVersionRoutes,
  addDeckWorkbenchRoutes,
  addCubeRoutes,
  addCubeReportRoutes,
  addStampRoutes,
  addLeagueRoutes,
  addLeagueEntryRoutes,
  addLinkRoutes,
  addDraftRoutes,
  addDocumentRoute,
];

export async function addApi(server: Routes, context: ServerContext): Promise<void> {
  await server.register(async (api: Routes) => {
    api.addHook("onRequest", async (request, reply) => {
      await admit(context, request, reply);
      if (request.url !== request.originalUrl)
        throw invalid([{ path: [], message: "It has a malformed % escape." }], "path");
    });
    readJsonBodies(api);
    // A route of its own, so that it is counted like the others and answers before the body is read.
    api.all("/api/*", { schema: { hide: true }, onRequest: noSuchRoute }, noSuchRoute);
    await api.register(
      async (v1: Routes) => {
        for (const add of ROUTES) add(v1, context);
      },
      { prefix: API_PREFIX },
    );
  });
}

export async function noSuchRoute(): Promise<never> {
  throw new Refusal("missing", "There is no such route.");
}

function addDocumentRoute(api: Routes): void {
  const response = { 200: z.record(z.string(), z.unknown()) };
  const schema = { summary: "Get this API's OpenAPI document", tags: ["Reference"], response };
  let document: Promise<Record<string, unknown>> | undefined;
  api.get("/openapi.json", { schema }, () => (document ??= documentOf(api).then((whole) => ({ ...whole }))));
}
