// Works out the URLs of a listening server.
import { isIPv6 } from "node:net";
import type { networkInterfaces } from "node:os";

/** Phones cannot reach the networks of containers, virtual machines and VPNs, which have names such as these. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vmware|virtualbox|vbox|u?tun|tap|wg|tailscale|zt)/i;
const HOME_NETWORK = /^(192\.168|10)\./;

export interface Addresses {
  /** The URL to open on this machine. */
  here: string;
  /** The URLs for other devices, likeliest first. Undefined unless the server listens on every address of the machine. */
  network: string[] | undefined;
}

export function serverUrls(
  { address, port }: { address: string; port: number },
  interfaces: ReturnType<typeof networkInterfaces>,
): Addresses {
  const urlOf = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  if (address !== "0.0.0.0" && address !== "::") return { here: urlOf(address), network: undefined };
  const network = Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([name, own = []]) =>
      own.map((each) => ({ ...each, isHome: !VIRTUAL.test(name) && HOME_NETWORK.test(each.address) })),
    )
    // A server on "::" also accepts IPv4. Browsers cannot open a link-local IPv6 address.
    .filter((own) => !own.internal && (own.family === "IPv4" || (address === "::" && !/^fe80:/i.test(own.address))))
    .sort((a, b) => Number(b.isHome) - Number(a.isHome))
    .map((own) => urlOf(own.address));
  return { here: urlOf(address === "::" ? "::1" : "127.0.0.1"), network };
}
