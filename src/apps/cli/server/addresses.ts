// Works out the URLs of a listening server.
import { isIPv6 } from "node:net";
import type { networkInterfaces } from "node:os";

export interface Addresses {
  /** The URL to open on this machine. */
  here: string;
  /** The URLs for other devices. Undefined unless the server listens on every address of the machine. */
  network: string[] | undefined;
}

export function serverUrls(
  { address, port }: { address: string; port: number },
  interfaces: ReturnType<typeof networkInterfaces>,
): Addresses {
  const urlOf = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  if (address !== "0.0.0.0" && address !== "::") return { here: urlOf(address), network: undefined };
  const network = Object.values(interfaces)
    .flatMap((own) => own ?? [])
    // A server on "::" also accepts IPv4. Browsers cannot open a link-local IPv6 address.
    .filter((own) => !own.internal && (own.family === "IPv4" || (address === "::" && !/^fe80:/i.test(own.address))))
    .map((own) => urlOf(own.address));
  return { here: urlOf(address === "::" ? "::1" : "127.0.0.1"), network };
}
