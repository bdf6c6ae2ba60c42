// The Master Vault, Decks of KeyForge, gwent.one, The FaB Cube and the picture hosts on loopback, with invented cards.
import { createServer } from "node:http";

export const DECK_ID = "11111111-2222-4333-8444-555555555555";
export const UNRATED_ID = "99999999-2222-4333-8444-555555555555";
export const DOK_KEY = "a-key-for-the-fake";
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const GWENT_DECK = `// NAME : Wolves
// GWENT_VERSION : 9.1.0
1 Pack Tactics
1 Lucky Coin
2 Grey Wolf
1 Eowyn of the Moor
--- Description
They *bite*.`;

export const FAB_DECK = `Lantern Blitz

Class: Warrior
Hero: Tam
Weapons: Ember, the Long Blade
Equipment: Tin Helm

(2) Quick Cut (red)
(3) Quick Cut (blue)`;

export const vaultReply = (url, id = DECK_ID) => ({
  data: { id, name: "The Baron of Tests", _links: { cards: ["b", "a", "b"] } },
  _linked: {
    houses: [{ id: "Logos", name: "Logos", image: `${url}/pictures/logos.png` }],
    cards: [
      { id: "b", card_title: "Zap Drone", house: "Logos", rarity: "Common", front_image: `${url}/pictures/b.png` },
      { id: "a", card_title: "Abacus", house: "Logos", rarity: "Rare", is_enhanced: true, front_image: null },
    ],
  },
});

function gwentReply(version) {
  const card = (name, art, attributes, category = "") => ({
    id: { card: art, art },
    name,
    category,
    ability: `What ${name} does.`,
    attributes: {
      type: "Unit",
      color: "Gold",
      rarity: "Legendary",
      faction: "Monster",
      power: 0,
      armor: 0,
      ...attributes,
    },
  });
  const cards = [
    card("Pack Tactics", 1, { type: "Ability", color: "Leader", provision: 15 }, "Leader"),
    card("Lucky Coin", 2, { type: "Stratagem", provision: 0 }),
    card("Grey Wolf", 3, { color: "Bronze", rarity: "Common", power: 4, provision: version === "9.1.0" ? 4 : 5 }),
    card("Grey Wolf", 9, { color: "Bronze", rarity: "Common", power: 1, provision: 0 }),
    card("Éowyn of the Moor", 4, { rarity: "Epic", power: 6, armor: 2, provision: 9 }),
  ];
  return { request: { status: 200 }, response: { ...cards } };
}

function fabReply(url) {
  const card = (name, fields) => ({ name, pitch: "", cost: "", type_text: "Warrior Action", printings: [], ...fields });
  const printings = (...names) => names.map((name) => ({ image_url: name && `${url}/pictures/${name}.png` }));
  return [
    card("Tam", { health: "20", intelligence: "4", type_text: "Warrior Hero - Young" }),
    card("Ember, the Long Blade", { power: "3", functional_text: "**Action** - {r}{r}: It gets +1{p}." }),
    card("Tin Helm", { defense: "1" }),
    card("Quick Cut", { pitch: "1", cost: "0", power: "4", printings: printings("old", "cut-red", null) }),
    card("Quick Cut", { pitch: "3", cost: "0", power: "2", printings: printings("cut-blue") }),
  ];
}

/** Starts the fake. A test can set `fake.fault` to replace the answer for a path with a status or a body. */
export async function fakeGames() {
  const fake = { requests: [], fault: () => undefined };
  const answerTo = ({ pathname: path, searchParams: query }, headers) => {
    const id = /[\da-f-]{36}/.exec(path)?.[0];
    if (/\.(png|jpg)$/.test(path)) return PNG;
    if (path.startsWith("/vault/api/decks/"))
      return [DECK_ID, UNRATED_ID].includes(id) ? vaultReply(fake.url, id) : 404;
    if (path.startsWith("/dok/") && headers["api-key"] !== DOK_KEY) return 401;
    if (path === "/dok/public-api/v1/stats")
      return { expectedAmberStats: { percentileForValue: { 22: 76.1, 23: 81.7 } } };
    if (path.startsWith("/dok/public-api/v3/decks/")) {
      return {
        deck: id === DECK_ID ? { sasRating: 79, aercScore: 62, sasPercentile: 96.57, expectedAmber: 22.5 } : {},
      };
    }
    if (path === "/gwent/" && query.get("key") === "data") return gwentReply(query.get("version"));
    return path === "/fab/json/english/card.json" ? fabReply(fake.url) : 404;
  };
  const server = createServer(({ url, headers }, response) => {
    fake.requests.push({ url, headers });
    const isPolite = /^Deckwright\/\d/.test(headers["user-agent"]);
    const answer = isPolite ? (fake.fault(url) ?? answerTo(new URL(url, fake.url), headers)) : 400;
    if (typeof answer === "number") return response.writeHead(answer).end();
    response.end(typeof answer === "string" || Buffer.isBuffer(answer) ? answer : JSON.stringify(answer));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  fake.url = `http://127.0.0.1:${server.address().port}`;
  fake.env = {
    DECKWRIGHT_SCRYFALL_IMAGES_URL: `${fake.url}/scryfall`,
    DECKWRIGHT_MASTER_VAULT_URL: `${fake.url}/vault`,
    DECKWRIGHT_DOK_URL: `${fake.url}/dok`,
    DECKWRIGHT_GWENT_URL: `${fake.url}/gwent`,
    DECKWRIGHT_GWENT_ART_URL: `${fake.url}/gwent-art`,
    DECKWRIGHT_FAB_URL: `${fake.url}/fab`,
  };
  /** Returns the paths that were requested since the last call. */
  fake.asked = () => fake.requests.splice(0).map(({ url }) => url);
  fake.close = () => server.close().closeAllConnections();
  return fake;
}
