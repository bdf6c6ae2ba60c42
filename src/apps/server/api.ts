// Registers the routes under /api/v1. Each subject's folder has its main routes in routes.ts, further groups in
// *-routes.ts, and shared schemas in schemas.ts.
import { z } from "zod";
import { invalid, Refusal } from "../../services/refusal.ts";
import { addDiscordLinkRoutes } from "./accounts/discord-routes.ts";
import { addAccountRoutes, addKeyRoutes } from "./accounts/routes.ts";
import { addVerifyRoutes } from "./budget/routes.ts";
import { addCardRoutes } from "./catalogue/routes.ts";
import { addCatalogueRoutes } from "./catalogue/status-routes.ts";
import { addCollectionFileRoutes } from "./collections/file-routes.ts";
import { addMissingCardRoutes } from "./collections/missing-routes.ts";
import { addCollectionRoutes } from "./collections/routes.ts";
import { addCubeDraftRoutes } from "./cubes/draft-routes.ts";
import { addCubeEditorRoutes } from "./cubes/editor-routes.ts";
import { addCubeReportRoutes } from "./cubes/report-routes.ts";
import { addCubeRoutes } from "./cubes/routes.ts";
import { addCubeVersionRoutes } from "./cubes/version-routes.ts";
import { addDeckEditorRoutes } from "./decks/editor-routes.ts";
import { addDeckReportRoutes } from "./decks/report-routes.ts";
import { addDeckRoutes } from "./decks/routes.ts";
import { addDeckVersionRoutes } from "./decks/version-routes.ts";
import { addDraftRoutes } from "./drafts/routes.ts";
import { addExampleRoutes } from "./examples.ts";
import { admit } from "./http/admission.ts";
import { readJsonBodies } from "./http/bodies.ts";
import type { Routes, ServerContext } from "./http/context.ts";
import { addLeagueEntryRoutes } from "./leagues/entry-routes.ts";
import { addLeagueRoutes } from "./leagues/routes.ts";
import { addLinkRoutes } from "./links/routes.ts";
import { addNetworkRoute } from "./network.ts";
import { API_PREFIX, documentOf } from "./reference/openapi.ts";
import { addStampRoutes } from "./stamps/routes.ts";
import { addTournamentRoutes } from "./tournaments/routes.ts";

const ROUTES: ((api: Routes, context: ServerContext) => void)[] = [
  addCardRoutes,
  addCatalogueRoutes,
  addVerifyRoutes,
  addExampleRoutes,
  addAccountRoutes,
  addKeyRoutes,
  addDiscordLinkRoutes,
  addDeckRoutes,
  addDeckReportRoutes,
  addDeckVersionRoutes,
  addDeckEditorRoutes,
  addCubeRoutes,
  addCubeReportRoutes,
  addCollectionRoutes,
  addCollectionFileRoutes,
  addMissingCardRoutes,
  addCubeVersionRoutes,
  addCubeEditorRoutes,
  addCubeDraftRoutes,
  addStampRoutes,
  addLeagueRoutes,
  addLeagueEntryRoutes,
  addLinkRoutes,
  addDraftRoutes,
  addTournamentRoutes,
  addNetworkRoute,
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
