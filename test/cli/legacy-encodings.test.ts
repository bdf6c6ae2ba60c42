import { describe, expect, it } from "vitest";
import { readCube } from "../../src/core/cube/read.ts";
import { readDeck } from "../../src/core/decks/read.ts";
import { readDeckText } from "../../src/core/games/deck-text.ts";
import { readJson } from "../../src/core/text/json.ts";
import { readMagicDeck } from "../../src/services/static-site/magic-files.ts";
import { starter } from "../support/cards.ts";

const around = (before, hex, after) =>
  Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);
const warningOn = (line) => [{ severity: "warning", line, message: expect.stringContaining("as UTF-8") }];
const RUSSIAN = "c3eef0e0";

describe("a file in a legacy encoding", () => {
  it.each([
    ["Красная колода", "cp1251", "caf0e0f1ede0ff20eaeeebeee4e0"],
    ["Гора", "cp1251", "c3eef0e0"],
    ["Мой бёрн", "cp1251", "cceee920e1b8f0ed"],
    ["Красная колода", "koi8_r", "ebd2c1d3cec1d120cbcfcccfc4c1"],
    ["Лес", "koi8_r", "ecc5d3"],
    ["Красная колода", "cp866", "8ae0a0e1ada0ef20aaaeabaea4a0"],
    ["赤単バーン", "shift_jis", "90d49250836f815b8393"],
    ["ストーム", "shift_jis", "83588367815b8380"],
    ["稲妻", "shift_jis", "88ee8dc8"],
    ["赤単バーン", "euc_jp", "c0d6c3b1a5d0a1bca5f3"],
    ["红色烧牌", "gbk", "baecc9abc9d5c5c6"],
    ["山脉", "gbk", "c9bdc2f6"],
    ["紅色燒牌", "big5", "acf5a6e2bf4eb550"],
    ["山", "big5", "a473"],
    ["적색 번", "euc_kr", "c0fbbbf620b9f8"],
    ["Κόκκινο", "cp1253", "cafceaeae9edef"],
  ])("gets a warning at the line with %s in %s", (_, __, hex) => {
    expect(readDeck(around("4 Mountain\r\n// ", hex, "\r\n"), starter).diagnostics).toEqual(warningOn(2));
  });

  it("gets it from every reader", () => {
    expect(readCube(around("Mountain\n# ", RUSSIAN, "\n"), starter).diagnostics).toEqual(warningOn(2));
    expect(readJson(around('{\n"title": "', RUSSIAN, '"}'), "").diagnostics).toEqual(warningOn(2));
    const described = around("4 Mountain\n---\n", RUSSIAN, "\n");
    expect(readDeckText(described).diagnostics).toEqual(warningOn(3));
    expect(readMagicDeck({ name: "a.mwDeck" }, described, starter).diagnostics).toEqual(warningOn(3));
  });

  it.each([
    ["windows-1251", RUSSIAN, "Гора"],
    ["Shift_JIS", "88ee8dc8", "稲妻"],
    ["windows-1251", Buffer.from("Гора").toString("hex"), "Гора"],
    ["no-such-encoding", "e9", "é"],
  ])("is read as the %s that its XML declares, unless it is UTF-8", (encoding, hex, name) => {
    const file = around(
      `<?xml version="1.0" encoding="${encoding}"?><cockatrice_deck><deckname>`,
      hex,
      '</deckname><zone name="main"><card number="4" name="Mountain"/></zone></cockatrice_deck>',
    );
    expect(readDeck(file, starter)).toMatchObject({ value: { name }, diagnostics: [] });
  });

  it.each([
    "Lim-Dûl\x92s Æther, Jötun, Séance",
    "Coleção: ações à mão, é só 1ª",
    "Größe \x84Überfall\x93 \x96 süß",
    "«\xa0Déjà créée\xa0» l\x92été, où ça\x85",
    "¡Ándale! ¿Él? hääyö þýðing",
    "\x97\x97\x97\x97\x97\x97\x97\x97 4× ½ 20\xa0\x80 ©®\x99 \x95",
    `Dûl ${Buffer.from("Гора 稲妻 Æther").toString("latin1")}`,
  ])("reads clean if it is Windows-1252: %j", (text) => {
    expect(readDeck(Buffer.from(`4 Mountain\n// ${text}`, "latin1"), starter).diagnostics).toEqual([]);
  });
});
