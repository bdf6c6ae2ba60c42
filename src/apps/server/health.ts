import { StorageFailure } from "../../adapters/store/storage-failure.ts";
import type { Instance } from "../../services/instance.ts";
import type { Routes } from "./http/context.ts";

/** Adds /healthz, for a monitor or a load balancer. It needs no key and has no rate limit. */
export function addHealthRoute(server: Routes, { checkStorage }: Instance): void {
  server.get("/healthz", async (_, reply) => {
    reply.header("cache-control", "no-store");
    try {
      await checkStorage();
      return { ok: true };
    } catch (error) {
      const { problem, message } =
        error instanceof StorageFailure ? error : { problem: "unreachable", message: "The database does not answer." };
      return reply.code(503).send({ ok: false, problem, message });
    }
  });
}
