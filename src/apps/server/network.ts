// Tells a page on the server's own machine what address to put in an invitation, since its own works for nobody else.
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { z } from "zod";
import { serverUrls } from "./addresses.ts";
import type { Routes, ServerContext } from "./http/context.ts";
import { success } from "./http/envelope.ts";

const LOOPBACK = /^(localhost$|(::ffff:)?127\.[\d.]+$|\[?::1\]?$|0\.0\.0\.0$)/;

export function addNetworkRoute(api: Routes, { settings }: ServerContext): void {
  const urls = z.array(z.string()).describe("The public address if one is set. The network's go only to this machine.");
  const response = success(z.object({ urls }));
  api.get(
    "/addresses",
    {
      schema: { summary: "List the addresses at which other devices reach this server", tags: ["Reference"], response },
    },
    async ({ ip, hostname }) => {
      if (settings.publicUrl) return { data: { urls: [settings.publicUrl] } };
      const listening = api.server.address() as AddressInfo | null;
      const isOwnPage = listening && LOOPBACK.test(ip) && LOOPBACK.test(hostname);
      return { data: { urls: (isOwnPage && serverUrls(listening, networkInterfaces()).network) || [] } };
    },
  );
}
