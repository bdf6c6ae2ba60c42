import { describe, expect, it } from "vitest";
import { catalogueOf, record, starter } from "../../../../test/support/cards.ts";
import { readDeck } from "../read.ts";
import { checkDeck } from "./check.ts";
import { PLAY_FORMATS } from "./play-formats.ts";

const everywhere = Object.fromEntries(PLAY_FORMATS.map(({ id }) => [id, "legal"]));
const card = (name, type_line, colors = "", fields = {}) =>
  record(name, {
    type_line,
    color_identity: [...colors],
    ...fields,
    legalities: { ...everywhere, ...fields.legalities },
  });
const legend = (name, colors, oracle_text = "", type = "Human") =>
  card(name, `Legendary Creature — ${type}`, colors, { oracle_text, toughness: "2" });

const catalogue = catalogueOf(
  card("Island", "Basic Land — Island", "U"),
  card("Snow-Covered Island", "Basic Snow Land — Island", "U"),
  card("Peek", "Instant", "U", { cmc: 1 }),
  card("Zap", "Instant", "R", { cmc: 1 }),
  card("Whale", "Creature — Whale", "U", { cmc: 7 }),
  card("Rats", "Creature — Rat", "", { oracle_text: "Your deck may hold any number of copies." }),
  card("Lotus", "Artifact", "", { legalities: { vintage: "restricted", legacy: "banned", modern: "not_legal" } }),
  card("Walker", "Legendary Planeswalker — Test", "U"),
  card("Envoy", "Legendary Planeswalker — Test", "U", { oracle_text: "Envoy can be your commander." }),
  card("Upbringing", "Legendary Enchantment — Background", "R"),
  card("Lurrus of the Dream-Den", "Legendary Creature", "", { keywords: ["Companion"] }),
  card("Yorion, Sky Nomad", "Legendary Creature", "", { keywords: ["Companion"] }),
  legend("Loner", "U"),
  legend("Blue Friend", "U", "Partner (a reminder)"),
  legend("Red Friend", "R", "Flying\nPartner"),
  legend("Survivor", "R", "Partner—Survivors (a reminder)"),
  legend("Pir", "U", "Partner with Toothy, a Friend (a reminder)"),
  legend("Toothy, a Friend", "R", "Partner with Pir"),
  legend("Hero", "U", "Choose a Background"),
  legend("Doctor", "U", "", "Time Lord Doctor"),
  legend("Rose", "R", "Doctor's companion"),
  legend("Piper", "", "If Piper is your commander, choose a color."),
);

const check = (list, format) => checkDeck(readDeck(list, catalogue).value, format, catalogue);
const led = (zone, deck) =>
  `Commander\n${zone
    .split("+")
    .map((name) => `1 ${name}`)
    .join("\n")}\nDeck\n${deck}`;

describe("checkDeck", () => {
  it.each([
    ["Modern", "4 Peek\n30 Rats\n26 Snow-Covered Island\n\n15 Island"],
    ["vintage", "1 Lotus\n59 Island"],
    ["Penny Dreadful", "60 Island"],
    ["sealed", "9 Lotus\n31 Island\n\n45 Zap"],
    ["EDH", led("Loner", "1 Peek\n20 Rats\n78 Island")],
    ["commander", led("Envoy", "99 Island")],
    ["commander", led("Piper", "99 Island")],
    ...["Blue Friend+Red Friend", "Pir+Toothy, a Friend", "Upbringing+Hero", "Doctor+Rose"].map((pair) => [
      "commander",
      led(pair, "1 Zap\n97 Island"),
    ]),
    ["brawl", led("Walker", "99 Island")],
    ["standardbrawl", led("Walker", "59 Island")],
    ["oathbreaker", led("Walker+Peek", "58 Island")],
    ["legacy", "Companion\n1 Lurrus of the Dream-Den\nDeck\n60 Island"],
  ])("allows in %s %j", (format, list) => {
    expect(check(list, format)).toMatchObject({ legal: true, problems: [] });
  });

  it.each([
    ["modern", "59 Island", null, /at least 60/],
    ["limited", "39 Island", null, /at least 40/],
    ["modern", "60 Island\n\n16 Island", null, /at most 15/],
    ["modern", "57 Island\n3 Peek\n\n2 Peek", "Peek", /5 copies/],
    ["modern", "59 Island\n1 Lotus", "Lotus", /not legal/],
    ["legacy", "60 Island\n\n1 Lotus", "Lotus", /banned/],
    ["vintage", "59 Island\n1 Lotus\n\n1 Lotus", "Lotus", /restricted/],
    ["modern", "59 Island\n1 Peke", "Peke", /Did you mean "Peek"/],
    ["commander", led("Loner", "100 Island"), null, /exactly 100\. Cut 1/],
    ["commander", led("Loner", "2 Peek\n97 Island"), "Peek", /limit is 1/],
    ["commander", led("Loner", "1 Loner\n98 Island"), "Loner", /limit is 1/],
    ["commander", led("Loner", "1 Zap\n98 Island"), "Zap", /\{R\} in its colour identity/],
    ["commander", led("Piper", "98 Island\n1 Zap"), "Zap", /colour identity/],
    ["commander", led("Walker", "99 Island"), "Walker", /cannot be the commander/],
    ["commander", led("Upbringing", "99 Rats"), "Upbringing", /cannot be the commander/],
    ["commander", led("Loner+Red Friend", "98 Island"), "Red Friend", /not partners/],
    ["commander", led("Pir+Red Friend", "98 Island"), "Red Friend", /not partners/],
    ["commander", led("Blue Friend+Survivor", "98 Island"), "Survivor", /not partners/],
    ["commander", "1 Zap\n98 Island\n1 Loner", null, /no commander/],
    ["commander", "100 Island", null, /no commander/],
    ["oathbreaker", led("Walker", "59 Island"), null, /signature spell/],
    ["oathbreaker", led("Walker+Zap", "58 Island"), "Zap", /colour identity/],
    ["legacy", "Companion\n1 Lurrus of the Dream-Den\nDeck\n59 Island\n1 Whale", "Whale", /condition of the companion/],
    ["legacy", "Companion\n1 Yorion, Sky Nomad\nDeck\n79 Island", "Yorion, Sky Nomad", /at least 80/],
    ["legacy", "Companion\n1 Whale\nDeck\n60 Island", "Whale", /not a companion/],
  ])("refuses in %s %j", (format, list, card, message) => {
    expect(check(list, format)).toMatchObject({
      legal: false,
      problems: [{ card, message: expect.stringMatching(message) }],
    });
  });

  it.each([
    ["commander", "99 Island\n\n1 Loner", "Loner was taken from the sideboard"],
    ["commander", "98 Island\n\n1 Hero\n1 Upbringing", "Hero and Upbringing were taken from the sideboard"],
    ["commander", "99 Island\n\n1 Loner\n3 Zap", "Loner was taken from the sideboard"],
    ["oathbreaker", "58 Island\n\n1 Walker\n1 Peek", "Walker and Peek were taken from the sideboard"],
    ["commander", "1 Loner\n99 Island", "Loner was taken from the top of the list"],
  ])("finds the unmarked commander in %s %j, and says so", (format, list, note) => {
    const { legal, notes } = check(list, format);
    expect([legal, notes[0]]).toEqual([true, expect.stringContaining(note)]);
  });

  it("does not choose between two legends by which would make the deck legal", () => {
    const { problems } = check("99 Island\nSideboard\n1 Red Friend\n1 Loner\n3 Zap", "commander");
    expect(problems.map(({ message }) => message)).toContainEqual(expect.stringContaining("no commander"));
  });

  it("does not pretend that the starter knows Standard", () => {
    const { problems } = checkDeck(readDeck("60 Island", starter).value, "standard", starter);
    expect(problems).toMatchObject([{ message: expect.stringContaining("starter catalogue does not know") }]);
  });
});
