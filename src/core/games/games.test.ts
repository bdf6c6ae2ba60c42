import { describe, expect, it } from "vitest";
import { DECK_ID, FAB_DECK, GWENT_DECK } from "../../../test/fakes/games.ts";
import { fabDeck, readFabList } from "./fab.ts";
import { factionName, fullVersion, readGwentList } from "./gwent.ts";
import { readKeyForgeList } from "./keyforge.ts";

const bytes = (text) => Buffer.from(text);
const faults = ({ diagnostics }) => diagnostics.map(({ severity, line }) => `${severity} ${line}`);

it.each([
  ["Gwent", readGwentList, GWENT_DECK.replace("Eowyn", "Éowyn")],
  ["Flesh and Blood", readFabList, FAB_DECK.replace("Tam", "Tám")],
  ["KeyForge", readKeyForgeList, `[\n{"deck_id": "${DECK_ID}", "keyraken_difficulty": "Très dur"}\n]`],
])("reads a %s file alike in any encoding and with any line ends", (_, read, text) => {
  const clean = read(bytes(text));
  expect(clean.diagnostics).toEqual([]);
  for (const other of [
    Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    Buffer.from(text.replaceAll("\n", "\r"), "latin1"),
  ]) {
    expect(read(other)).toEqual(clean);
  }
});

it.each([readGwentList, readFabList, readKeyForgeList])("%o refuses what is empty, too large or not text", (read) => {
  for (const input of [
    bytes(""),
    bytes("1 A\n".repeat(300_000)),
    Buffer.alloc(999, "\x01\x02\0"),
    bytes("[".repeat(99_999)),
  ]) {
    expect(read(input).diagnostics.map(({ severity }) => severity)).toContain("error");
  }
});

describe("a Gwent file", () => {
  it("forgives a title, case, a colon in a name and a short version", () => {
    const { value, diagnostics } = readGwentList(
      bytes("My deck\n//gwent_version: v9.1\n// Creator : a: b\n2x Geralt: Quen"),
    );
    expect(diagnostics).toEqual([]);
    expect(value).toMatchObject({
      name: "My deck",
      author: "a: b",
      version: "9.1",
      cards: [{ count: 2, name: "Geralt: Quen" }],
    });
    expect(fullVersion(value.version)).toBe("9.1.0");
  });

  it("reports every bad line", () => {
    const reading = readGwentList(bytes("// GWENT_VERSION : ../../x\n1 Renew\ntwo Courier\n0 Portal"));
    expect(faults(reading)).toEqual(["error 1", "error 3", "error 4"]);
  });

  it("takes the latest cards when it names no version, and says so", () => {
    const reading = readGwentList(bytes("1 Renew"));
    expect([reading.value.version, faults(reading)]).toEqual(["latest", ["warning 0"]]);
  });

  it("has one spelling for each faction", () => {
    expect(["monster", "northern_realms", "SCOIA’TAEL", "Other"].map(factionName)).toEqual([
      "Monsters",
      "Northern Realms",
      "Scoia'tael",
      "Other",
    ]);
  });
});

describe("a Flesh and Blood file", () => {
  it("is read as FaBDB exported it", () => {
    const text = `Deck build - via https://fabdb.net :\n\n40 Winks\n${FAB_DECK.split("\n\n").slice(1).join("\n")}
(1) Mentor (undefined)\n\nSee the full deck at: https://fabdb.net/decks/x/`;
    const { value, diagnostics } = readFabList(bytes(text));
    expect(diagnostics).toEqual([]);
    expect(value).toMatchObject({ name: "40 Winks", class: "Warrior", source: "https://fabdb.net/decks/x/" });
    expect(value.cards.map(({ count, name, pitch }) => [count, name, pitch])).toEqual([
      [2, "Quick Cut", "red"],
      [3, "Quick Cut", "blue"],
      [1, "Mentor", undefined],
    ]);
  });

  it("reports a card with no count, a stray line and a missing hero", () => {
    expect(faults(readFabList(bytes("Title\n(2) A (red)\n(two) B\nC (blue)\nstray")))).toEqual([
      "error 3",
      "error 4",
      "warning 5",
      "error 0",
    ]);
  });

  it.each([
    [39, "Classic Constructed"],
    [40, "Blitz"],
    [41, "Classic Constructed"],
  ])("of %i cards is %s", (count, format) => {
    expect(fabDeck(readFabList(bytes(`Hero: Tam\n(${count}) A`)).value, () => undefined).format).toBe(format);
  });
});

describe("keyforge.json", () => {
  it("takes an id alone, or in its address", () => {
    const reading = readKeyForgeList(bytes(`["https://www.keyforgegame.com/deck-details/${DECK_ID}",\n"${DECK_ID}",]`));
    expect(reading.value).toEqual([{ id: DECK_ID, line: 1, adventures: [] }]);
    expect(faults(reading)).toEqual(["warning 2"]);
  });

  it("gives the line of each bad entry, and keeps the good", () => {
    const reading = readKeyForgeList(
      bytes(
        `[\n{"deck_id": "../x"},\n{},\n{"deck_id": "${DECK_ID}",\n"defeated_keyraken": "yes"},\n{"deck_id": "${DECK_ID}"}]`,
      ),
    );
    expect([faults(reading), reading.value.length]).toEqual([["error 2", "error 3", "error 5"], 1]);
    expect(faults(readKeyForgeList(bytes('[\n{"deck_id" "x"}]')))).toEqual(["error 2"]);
  });
});
