// A small Commander card pool with prices, and decks built from it.
import { catalogueFrom } from "../../src/core/cards/catalogue.ts";
import { record, snapshotOf } from "./cards.ts";

const legalities = { commander: "legal", legacy: "legal", vintage: "legal" };

function card(name, colors, cents, fields = {}) {
  return record(name, {
    type_line: "Sorcery",
    colors: [...colors],
    color_identity: [...colors],
    mana_cost: [...colors].map((color) => `{${color}}`).join(""),
    cmc: colors.length,
    legalities,
    prices: { usd: (cents / 100).toFixed(2) },
    ...fields,
  });
}

const legend = { type_line: "Legendary Creature — Goblin", power: "2", toughness: "2" };
const burn = (amount) => ({ oracle_text: `This spell deals ${amount} damage to any target.` });

export const commanderRecords = () => [
  card("Mountain", "", 5, { type_line: "Basic Land — Mountain", color_identity: ["R"] }),
  card("Grub, the Boss", "BR", 100, { ...legend, oracle_text: "{T}: Create a 1/1 red Goblin creature token." }),
  card("Pip, the Scout", "R", 50, legend),
  card("Dear Blast", "R", 6000, burn(4)),
  card("Dear Blast", "R", 5500, { ...burn(4), set: "old", set_name: "Old Set", released_at: "2001-01-01" }),
  card("Cheap Blast", "R", 20, burn(3)),
  card("Black Blast", "B", 30, burn(1)),
  card("Blue Blast", "U", 10, burn(4)),
  card("Banned Blast", "R", 10, { ...burn(4), legalities: { ...legalities, commander: "banned" } }),
  card("Changing Blast", "R", 10, { ...burn(4), game_changer: true }),
  ...["Gamble", "Jeska's Will", "Underworld Breach", "Armageddon", "Final Fortune", "Last Chance"].map((name) =>
    card(name, "R", 10),
  ),
  card("New Moment", "R", 10, { oracle_text: "Take an extra turn after this one." }),
  card("Stranglehold", "R", 10, { oracle_text: "If an opponent would begin an extra turn, they skip it instead." }),
];

export const commanderCatalogue = () => catalogueFrom(snapshotOf(commanderRecords(), new Date().toISOString()));

/** A list of 100 cards: Grub, one of each named card, and Mountains. */
export const commanderList = (...names) =>
  `Commander\n1 Grub, the Boss\n\nDeck\n${names.map((name) => `1 ${name}\n`).join("")}${99 - names.length} Mountain\n`;
