import { openLiveTables } from "../../../services/drafts/live-tables.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { addAdviceRoute } from "./advice-routes.ts";
import { addPlayerRoutes } from "./player-routes.ts";
import { addResultRoutes } from "./result-routes.ts";
import { addSocketRoute } from "./socket-routes.ts";
import { addTableRoutes } from "./table-routes.ts";

export function addDraftRoutes(api: Routes, context: ServerContext): void {
  api.register(async (drafts: Routes) => {
    const liveTables = await openLiveTables(context, (err) => api.log.error({ err }, "draft table failed"));
    drafts.addHook("onClose", liveTables.close);
    // Replies depend on the seat token, which caches do not take into account.
    drafts.addHook("onRequest", async (_, reply) => void reply.header("cache-control", "no-store"));
    addTableRoutes(drafts, context, liveTables);
    addPlayerRoutes(drafts, liveTables);
    addAdviceRoute(drafts, liveTables);
    addResultRoutes(drafts, context, liveTables);
    addSocketRoute(drafts, context, liveTables);
  });
}
