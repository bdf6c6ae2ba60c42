// The hosts of every side file, on loopback.
import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { jsonLines, record } from "../support/cards.ts";
import { booster, combo, foreignNames, ruling, setRecord, tag } from "../support/side-files.ts";
import { listen } from "./loopback.ts";

/** Each file in its upstream shape, with one record about the one card. */
export const upstreamFiles = () => ({
  default_cards: gzipSync(jsonLines([record("Bolt", { collector_number: "1", illustration_id: "storm" })])),
  sets: JSON.stringify({ object: "list", data: [setRecord("tst", { block_code: "tst", block: "Test" })] }),
  oracle_tags: gzipSync(jsonLines([tag("burn", ["Bolt"])])),
  art_tags: gzipSync(jsonLines([tag("weather", [], { taggings: [{ illustration_id: "storm" }] })])),
  rulings: gzipSync(jsonLines([ruling("Bolt", "It deals damage.")])),
  boosters: JSON.stringify(
    [booster("tst-draft", [[1, { common: 2 }]], { common: { cards: { "tst:1": 1 } } })],
    null,
    2,
  ),
  names: gzipSync(JSON.stringify({ meta: {}, data: { Bolt: foreignNames("Bolt", { German: "Blitz" }) } })),
  combos: gzipSync(JSON.stringify({ variants: [combo("1", ["Bolt"])], aliases: [{ id: "2" }] })),
});

/** `files` may be changed while the fake runs. `env` sends the small files here, and turns on no large one. */
export async function fakeDataSources() {
  const fake = { files: upstreamFiles(), requests: [], exportedAt: new Date().toISOString() };
  const { url, close } = await listen((request, response) => {
    const name = request.url.slice(1);
    fake.requests.push(name);
    const item = (type) => ({ type, updated_at: fake.exportedAt, jsonl_download_uri: `${url}/${type}` });
    const body = name === "bulk-data" ? JSON.stringify({ data: Object.keys(fake.files).map(item) }) : fake.files[name];
    response.writeHead(body ? 200 : 404).end(body);
  });
  onTestFinished(close);
  const usual = {
    DECKWRIGHT_SETS_URL: "",
    DECKWRIGHT_TAGS_URL: "",
    DECKWRIGHT_RULINGS_URL: "",
    DECKWRIGHT_ART_URL: "",
  };
  return Object.assign(fake, { url, env: { ...usual, DECKWRIGHT_BOOSTERS_URL: `${url}/boosters` } });
}
