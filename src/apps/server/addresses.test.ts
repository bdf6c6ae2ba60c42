import { expect, it } from "vitest";
import { serverUrls } from "./addresses.ts";

const INTERFACES = {
  lo: [{ address: "127.0.0.1", family: "IPv4", internal: true }],
  docker0: [{ address: "172.17.0.1", family: "IPv4", internal: false }],
  wifi: [
    { address: "192.168.1.20", family: "IPv4", internal: false },
    { address: "fe80::1", family: "IPv6", internal: false },
    { address: "fd00::20", family: "IPv6", internal: false },
  ],
};

it.each([
  ["127.0.0.1", "http://127.0.0.1:80", undefined],
  ["::1", "http://[::1]:80", undefined],
  ["192.168.1.20", "http://192.168.1.20:80", undefined],
  ["0.0.0.0", "http://127.0.0.1:80", ["http://192.168.1.20:80", "http://172.17.0.1:80"]],
  ["::", "http://[::1]:80", ["http://192.168.1.20:80", "http://[fd00::20]:80", "http://172.17.0.1:80"]],
])("gives the addresses of a server that listens on %s", (address, here, network) => {
  expect(serverUrls({ address, port: 80 }, INTERFACES)).toEqual({ here, network });
});
