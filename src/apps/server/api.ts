// Registers the routes under /api/v1. Each subject's folder has its main routes in routes.ts, further groups in
// *-routes.ts, and shared schemas in schemas.ts.
import { z } from "zod";
import { invalid, Refusal } from "../../services/refusal.ts";
import { addAccountRoutes, addKeyRoutes } from "./accounts/accounts.ts";
import { addVerifyRoutes } from "./budget/verify.ts";
import { addCardRoutes } from "./catalogue/cards.ts";
import { addCatalogueRoutes } from "./catalogue/status.ts";
import { addCubeRoutes } from "./cubes/cubes.ts";
import { addCubeReportRoutes } from "./cubes/reports.ts";
import { addDeckRoutes } from "./decks/decks.ts";
import { addDeckReportRoutes } from "./decks/reports.ts";
import { addDeckVersionRoutes } from "./decks/versions.ts";
import { addDeckWorkbenchRoutes } from "./decks/workbench.ts";
import { addDraftRoutes } from "./drafts/drafts.ts";
import { addExampleRoutes } from "./examples.ts";
import { admit } from "./http/admission.ts";
import { readJsonBodies } from "./http/bodies.ts";
import type { Routes, ServerContext } from "./http/context.ts";
import { addLeagueEntryRoutes } from "./leagues/entries.ts";
import { addLeagueRoutes } from "./leagues/leagues.ts";
import { addLinkRoutes } from "./links/links.ts";
import { API_PREFIX, documentOf } from "./reference/openapi.ts";
import { addStampRoutes } from "./stamps/stamps.ts";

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
    // Unknown paths get a catch-all route, so that they count against the rate limit and are refused before the body is
    // read.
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
