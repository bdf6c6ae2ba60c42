// Fakes of the deck sites and Cube Cobra, on one loopback port. The id of the requested list chooses the response.
import { readFileSync } from "node:fs";
import { sharedPath } from "../support/shared.ts";
import { listen } from "./loopback.ts";

export const APPROVED_AGENT = "Approved/1.0";

const recorded = (name) => () => readFileSync(sharedPath(`services/recorded/${name}.json`));
const archidektCard = (quantity, name, categories) => ({ quantity, categories, card: { oracleCard: { name } } });

const LISTS = {
  "/mtggoldfish/deck/download/1": "4 Spark\r\n56 Mountain\r\n\r\n3 Rubble\r\n",
  "/mtggoldfish/deck/download/2": "10 Island\r\n4 Treasure Hunt\r\n4 Zombie Infestation\r\n\r\n1 Fire/Ice\r\n",
  "/mtgtop8/mtgo?d=1": "4 Spark\r\n56 Mountain\r\nSideboard\r\n3 Rubble\r\n",
  "/mtgtop8/mtgo?d=2": Buffer.from("4 Lim-Dûl's Vault\r\nSideboard\r\n", "latin1"),
  "/archidekt/api/decks/1/": JSON.stringify({
    name: "@everyone [Burn](x)",
    categories: [
      { name: "Sideboard", includedInDeck: true },
      { name: "Wish list", includedInDeck: false },
    ],
    cards: [
      archidektCard(4, "Spark", ["Removal", "Wish list"]),
      archidektCard(56, "Mountain", null),
      archidektCard(3, "Rubble", ["Sideboard"]),
      archidektCard(1, "Blaze of Gold", ["Wish list"]),
    ],
  }),
  "/archidekt/api/decks/1365846/": recorded("archidekt-deck"),
  "/moxfield/v2/decks/all/recorded": recorded("moxfield-deck-v2"),
  "/cubecobra/cube/api/cubelist/my.cube": "Shock\nOpt\n",
  "/cubecobra/cube/api/cubelist/1": "Shock\nShock\nOpt\n",
};

const page = (title) => `<!DOCTYPE html>\n<html><head><title>${title}</title></head>\n<body>4 Spark</body></html>`;

const FAULTS = {
  403: (response) => response.writeHead(403).end(page("Forbidden")),
  404: (response) => response.writeHead(404).end('{"error":"Deck not found."}'),
  429: (response) => response.writeHead(429).end(),
  500: (response) => response.writeHead(500).end("4 Spark\n4 Rubble"),
  901: (response) => response.end(page("Just a moment...")),
  902: (response) => response.end(page("Sign in")),
  903: (response) => response.end(),
  904: (response) => response.end("404 Not Found"),
  905: (response) => response.end('{\n"error": "Deck not found."\n}'),
  906: (response) => response.end("4 Spark\n".repeat(700_000)),
  907: (response, url) => response.writeHead(302, { location: url }).end(),
  // A different name for loopback, which the client must treat as a different site.
  908: (response) =>
    response.writeHead(302, { location: `http://localhost:${response.socket.localPort}/elsewhere` }).end(),
  909: (response, url) => response.writeHead(302, { location: `/${url.split("/")[1]}/404` }).end(),
  910: (response) => response.writeHead(200, { "content-length": 99 }).write("4 Spark\n4 Ru", () => response.destroy()),
};

/** The ids whose requests fail, each with the message that the player should see. */
export const FAULT_MESSAGES = [
  [403, /blocks requests from programs/],
  [404, /is private, or does not exist/],
  [429, /too many requests/],
  [500, /answered with error 500/],
  [901, /blocks requests from programs/],
  ...[902, 903, 904, 905].map((id) => [id, /sent no list/]),
  [906, /sent more than 5 MB/],
  [907, /redirects too many times/],
  [908, /redirects to another site/],
  [909, /is private, or does not exist/],
  [910, /cannot be reached/],
];

/** The id of a list whose site never answers. */
export const HANG = 999;

export async function fakeDeckSites() {
  const requests = [];
  const { url, close } = await listen(({ url, headers }, response) => {
    requests.push({ url, headers });
    const id = Number(/\d+(?=\/?$)/.exec(url)?.[0]);
    if (id === HANG) return;
    const isLetIn = url.startsWith("/moxfield")
      ? headers["user-agent"] === APPROVED_AGENT
      : /^Deckwright\/\d/.test(headers["user-agent"]);
    const list = LISTS[url];
    if (isLetIn && list) return response.end(typeof list === "function" ? list() : list);
    return (FAULTS[isLetIn ? id : 403] ?? FAULTS[404])(response, url);
  });
  const sites = ["mtggoldfish", "archidekt", "mtgtop8", "moxfield", "cubecobra"];
  const urls = sites.map((site) => [`DECKWRIGHT_${site.toUpperCase()}_URL`, `${url}/${site}`]);
  return {
    requests,
    close,
    env: { ...Object.fromEntries(urls), DECKWRIGHT_SCRYFALL_URL: url, DECKWRIGHT_OFFLINE: "" },
  };
}
