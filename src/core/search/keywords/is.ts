// is:, has: and not:.

import type { Card, Face, Printing } from "../../cards/card.ts";
import type { Column } from "../../cards/column.ts";
import { canBeCommander, isBackground, partnerAbilities } from "../../cards/commanders.ts";
import { type CardIndex, columnReader, field, mappedReader, readerPerCard } from "../engine/card-index.ts";
import { equal, every, type Filter, not, some, where } from "../engine/filter.ts";
import { ownedFilter } from "../owned.ts";
import type { Term } from "../parse.ts";
import { didYouMean } from "../query-error.ts";
import { aliasMap, badValue, type Context, type Keyword, unsupported, wordOf } from "./keyword.ts";
import {
  BORDER,
  FINISHES,
  FRAME,
  FRAME_EFFECTS,
  GAMES,
  IS_BOOSTER,
  IS_REVERSIBLE,
  KEYWORDS,
  LAYOUT,
  nothingHas,
  PROMO_TYPES,
  SET_TYPE,
  STAMP,
  spelling,
  WATERMARK,
  withStatus,
} from "./labels.ts";
import { LAND_CYCLES } from "./land-cycles.ts";
import { PERMANENT } from "./mana.ts";
import { PRINT_COUNT, SET_COUNT } from "./numbers.ts";
import { withoutReminders } from "./text.ts";
import { IS_WHOLE_PARTY } from "./types.ts";

type Flags<Row> = { [Name in keyof Row]-?: Row[Name] extends boolean ? Name : never }[keyof Row];

const printingFlag = (name: Flags<Printing>): Filter =>
  equal(
    field<boolean>("printing", ({ tables }) => columnReader(tables.printings[name])),
    true,
  );
const cardFlag = (name: Flags<Card>): Filter =>
  equal(
    field<boolean>("card", ({ tables }) => columnReader(tables.cards[name])),
    true,
  );
const layout = (...layouts: string[]): Filter => where(LAYOUT, (own) => layouts.includes(own));

/**
 * Matches cards with a face that passes the test; with `frontOnly`, only the front face is tested. `names` lists the
 * fields that the test reads.
 */
function face<Name extends keyof Face>(
  names: Name[],
  passes: (face: Pick<Face, Name>) => boolean,
  frontOnly = false,
): Filter {
  const faces = field<boolean>("card", (index) => {
    const columns = names.map((name) => ({ name, read: columnReader<unknown>(index.tables.faces[name]) }));
    const each = readerPerCard(index, "face", (row) => {
      const own: Record<string, unknown> = {};
      for (const { name, read } of columns) own[name] = read(row);
      return passes(own as Pick<Face, Name>);
    });
    return (card) =>
      each(card)
        .slice(0, frontOnly ? 1 : undefined)
        .includes(true);
  });
  return equal(faces, true);
}

const typed = (types: RegExp): Filter => face(["typeLine"], ({ typeLine }) => types.test(typeLine));

/** Matches printings whose value in a field is not missing or empty. */
const printingHas = (name: keyof Printing): Filter =>
  equal(
    field<boolean>("printing", ({ tables }) =>
      mappedReader(tables.printings[name] as Column<unknown>, (value) => value !== null && String(value) !== ""),
    ),
    true,
  );
const cardWhere = <Name extends Exclude<keyof Card, "faces">>(
  name: Name,
  passes: (value: Card[Name]) => boolean,
): Filter =>
  equal(
    field<boolean>("card", ({ tables }) => mappedReader(tables.cards[name] as Column<Card[Name]>, passes)),
    true,
  );
const withText = (words: RegExp): Filter => face(["text"], ({ text }) => words.test(withoutReminders(text)));
const dualLandWith = (words: RegExp): Filter =>
  face(["typeLine", "text"], ({ typeLine, text }) => /^Land — \w+ \w+$/.test(typeLine) && words.test(text));

const IS_REPRINT = printingFlag("reprint");
const IS_CHANGELING = equal(KEYWORDS, "changeling");
const IS_CREATURE = typed(/Creature/);
const IS_MELD_RESULT = every([layout("meld"), cardWhere("manaCost", (cost) => cost === ""), not(typed(/Land/))]);
const CAN_BE_COMMANDER = every([
  face(["name", "typeLine", "text", "toughness"], (front) => canBeCommander(front) || isBackground(front), true),
  not(IS_MELD_RESULT),
]);
const IS_WALKER = face(["typeLine"], ({ typeLine }) => /Planeswalker/.test(typeLine), true);
const IS_FRENCH_VANILLA = equal(
  field<boolean>("card", ({ tables, snapshot: { firstFace } }) => {
    const [keywordsOf, textOf] = [columnReader(tables.cards.keywords), columnReader(tables.faces.text)];
    return (card) => hasOnlyKeywords(textOf(firstFace[card] as number), keywordsOf(card));
  }),
  true,
);
const IS_ATYPICAL = some([
  equal(BORDER, "borderless"),
  equal(FRAME, "future"),
  printingFlag("fullArt"),
  printingFlag("textless"),
  equal(SET_TYPE, "masterpiece"),
  where(FRAME_EFFECTS, (effect) => /^(showcase|extendedart|inverted|etched|shatteredglass|colorshifted)$/.test(effect)),
  where(PROMO_TYPES, (type) => /^(boosterfun|serialized|datestamped|stamped)$|foil$/.test(type)),
]);

/** These are accepted even if the catalogue has none of them. Any other kind of promo is taken from the data. */
const PROMOS = `
  prerelease release fnm buyabox gameday giftbox league instore convention datestamped glossy rebalanced judgegift
  intropack arenaleague playerrewards mediainsert setpromo planeswalkerdeck boosterfun serialized playtest promopack
  starterdeck bundle setextension themepack brawldeck storechampionship wizardsplaynetwork openhouse draftweekend
  tourney event concept thick poster scroll embossed gilded neonink oilslick textured stepandcompleat doublerainbow
  godzillaseries draculaseries jpwalker schinesealtart invisibleink dossier magnified portrait plastic ravnicacity
  beginnerbox startercollection sldbonus upsidedown headliner vault imagine resale duels premiereshop playpromo`;

const PROPERTIES = aliasMap<Filter | ((index: CardIndex) => Filter)>({
  "reserved reservedlist": cardFlag("reserved"),
  "gamechanger gamechangers gc": cardFlag("gameChanger"),
  reprint: IS_REPRINT,
  "firstprint firstprinting": not(IS_REPRINT),
  promo: printingFlag("promo"),
  digital: printingFlag("digital"),
  oversized: printingFlag("oversized"),
  textless: printingFlag("textless"),
  variation: printingFlag("variation"),
  extra: printingFlag("extra"),
  booster: IS_BOOSTER,
  "full fullart": printingFlag("fullArt"),
  "hires highres": printingFlag("highresImage"),
  "spotlight story storyspotlight": printingFlag("storySpotlight"),
  ...Object.fromEntries(["foil", "nonfoil", "etched"].map((finish) => [finish, equal(FINISHES, finish)])),
  ...Object.fromEntries((PROMOS.match(/\w+/g) ?? []).map((promo) => [promo, equal(PROMO_TYPES, promo)])),
  "universesbeyond ub": equal(PROMO_TYPES, "universesbeyond"),
  halo: equal(PROMO_TYPES, "halofoil"),
  judge: equal(PROMO_TYPES, "judgegift"),
  etch: equal(FINISHES, "etched"),
  artseries: layout("art_series"),
  augmentation: layout("augment", "host"),
  borderless: equal(BORDER, "borderless"),
  extended: equal(FRAME_EFFECTS, "extendedart"),
  "future futureshifted": equal(FRAME, "future"),
  modern: equal(FRAME, "2003"),
  retro: where(FRAME, (frame) => frame === "1993" || frame === "1997"),
  atypical: IS_ATYPICAL,
  "default typical": not(IS_ATYPICAL),
  "flavor flavour flavortext": printingHas("flavorTexts"),
  "flavorname localizedname": printingHas("aliases"),
  artist: printingHas("artist"),
  illustration: printingHas("illustrationId"),
  "stamp securitystamp": printingHas("securityStamp"),
  arenaid: printingHas("arenaId"),
  mtgoid: printingHas("mtgoId"),
  "multiverse multiverseid": printingHas("multiverseIds"),
  related: cardWhere("related", ({ length }) => length > 0),
  "gold multicolor multicolored": cardWhere("colors", ({ length }) => length > 1),
  "monocolor monocolored": cardWhere("colors", ({ length }) => length === 1),
  colorless: cardWhere("colors", ({ length }) => length === 0),
  onlyprint: equal(PRINT_COUNT, 1),
  modal: withText(/^(•|\+ \{|(\{P\})+ —)/m),
  etb: withText(/\b(When|Whenever|As) [^.\n]*\benters?\b/),
  spellbook: withText(/\bspellbook\b/i),
  frenchvanilla: every([IS_CREATURE, IS_FRENCH_VANILLA]),
  ...LAND_CYCLES,
  // These two cycles are still growing, so they are known by their text.
  "bikeland cycleland bicycleland": dualLandWith(/^Cycling \{2\}/m),
  "tangoland battleland": dualLandWith(/unless you control two or more basic lands/),
  ...Object.fromEntries(["split", "flip", "meld", "leveler", "adventure"].map((name) => [name, layout(name)])),
  "transform tdfc": layout("transform"),
  "mdfc modaldfc": layout("modal_dfc"),
  reversible: IS_REVERSIBLE,
  "dfc doublefaced doublesided": some([
    layout("transform", "modal_dfc", "double_faced_token", "art_series"),
    IS_REVERSIBLE,
  ]),
  meldresult: IS_MELD_RESULT,
  meldpart: every([layout("meld"), not(IS_MELD_RESULT)]),
  token: some([layout("token", "double_faced_token"), typed(/\bToken\b/)]),
  permanent: typed(PERMANENT),
  // The back of a transforming card has no cost, and is never cast.
  spell: some([
    face(
      ["typeLine"],
      ({ typeLine }) =>
        /Instant|Sorcery|Artifact|Battle|Creature|Enchantment|Planeswalker/.test(typeLine) &&
        !/Land|Token/.test(typeLine),
      true,
    ),
    face(["manaCost", "typeLine"], ({ manaCost, typeLine }) => manaCost !== "" && !/Token/.test(typeLine)),
  ]),
  historic: typed(/Legendary|Artifact|\bSaga\b/),
  party: some([
    typed(/Creature.*\b(Cleric|Rogue|Warrior|Wizard)\b/),
    every([IS_CHANGELING, IS_CREATURE]),
    IS_WHOLE_PARTY,
  ]),
  outlaw: some([typed(/\b(Assassin|Mercenary|Pirate|Rogue|Warlock)\b/), IS_CHANGELING, IS_WHOLE_PARTY]),
  vanilla: face(
    ["typeLine", "text"],
    ({ typeLine, text }) => /Creature/.test(typeLine) && !/Land/.test(typeLine) && withoutReminders(text).trim() === "",
    true,
  ),
  bear: every([
    cardWhere("manaValue", (value) => value === 2),
    face(["power", "toughness"], ({ power, toughness }) => power === "2" && toughness === "2"),
  ]),
  "hybrid splitmana": face(["manaCost"], ({ manaCost }) => /\{[^}]\/[WUBRG]/.test(manaCost)),
  "phyrexian phyrexia": face(
    ["manaCost", "text"],
    ({ manaCost, text }) => manaCost.includes("/P}") || text.includes("/P}"),
  ),
  commander: (index) => every([CAN_BE_COMMANDER, not(withStatus(index, "commander", "banned"))]),
  "brawler brawlcommander": (index) =>
    every([some([CAN_BE_COMMANDER, IS_WALKER]), withStatus(index, "brawl", "legal")]),
  duelcommander: (index) => every([CAN_BE_COMMANDER, withStatus(index, "duel", "legal")]),
  oathbreaker: (index) => every([IS_WALKER, withStatus(index, "oathbreaker", "legal")]),
  companion: equal(KEYWORDS, "companion"),
  partner: face(["text"], (front) => partnerAbilities(front).length > 0, true),
  old: where(FRAME, (frame) => frame === "1993" || frame === "1997"),
  new: where(FRAME, (frame) => frame === "2003" || frame === "2015" || frame === "future"),
  ...Object.fromEntries(
    ["colorshifted", "showcase", "extendedart"].map((effect) => [effect, equal(FRAME_EFFECTS, effect)]),
  ),
  ...Object.fromEntries(["masterpiece", "alchemy"].map((type) => [type, equal(SET_TYPE, type)])),
  funny: every([
    some([equal(SET_TYPE, "funny"), equal(BORDER, "silver"), equal(STAMP, "acorn"), equal(PROMO_TYPES, "playtest")]),
    cardWhere(
      "legalities",
      (all) => !Object.values(all).some((status) => status === "legal" || status === "restricted"),
    ),
  ]),
  unique: equal(SET_COUNT, 1),
  watermark: where(WATERMARK, () => true),
  "indicator colorindicator ci": face(["colorIndicator"], ({ colorIndicator }) => colorIndicator.length > 0),
  "manland creatureland": face(
    ["typeLine", "text"],
    ({ typeLine, text }) =>
      /Land/.test(typeLine) &&
      [/become/, /creature/, /still a\b.*\bland/].every((words) => words.test(withoutReminders(text))),
  ),
  pathway: face(["typeLine", "name"], ({ typeLine, name }) => /Land/.test(typeLine) && name.includes("Pathway")),
});

/** Any value of these fields is a property too. The first field that has the value is used. */
const FIELDS_WITH_PROPERTIES = [PROMO_TYPES, LAYOUT, FRAME_EFFECTS, BORDER, SET_TYPE, GAMES, STAMP];

const SHOWING_EXTRAS =
  /^(extra|oversized|reserved|m?dfc|double(faced|sided|facedtoken)|funny|token|artseries|playtest|planar|scheme|vanguard|emblem|memorabilia)$/;
const WITHOUT_DATA =
  /^(scryfallpreview|spikey|newinpauper|contentwarning|lights|back|fbb|fwb|invitational|misprint|printedtext|tcgplayer|cardmarket|paperart|englishart)$/;
const ESTIMATED = /^(default|a?typical)$/;

const propertyNames = (index: CardIndex): string[] => [
  "owned",
  ...PROPERTIES.keys(),
  ...FIELDS_WITH_PROPERTIES.flatMap(({ facet }) => facet(index).values.map((value) => value.replaceAll("_", ""))),
];

export const IS_KEYWORDS: Keyword[] = [
  { names: ["is", "has"], values: propertyNames, compile: property },
  { names: ["not"], values: propertyNames, compile: (term, context) => not(property(term, context)) },
];

function property(term: Term, { index, shows, warnings, owned }: Context): Filter {
  const word = wordOf(term).replace(/[ _-]/g, "");
  if (word === "owned") return ownedFilter(term, owned, index.size.card);
  if (WITHOUT_DATA.test(word)) throw unsupported(term, `${term.keyword}:${word}`, "Scryfall's own notes");
  if (ESTIMATED.test(word)) {
    const message = `Scryfall does not say what makes a printing ${word}, so this is judged by its frame and finish.`;
    warnings.push({ column: term.valueColumn, message });
  }
  shows.extras ||= SHOWING_EXTRAS.test(word);
  shows.variations ||= word === "variation";
  const known = PROPERTIES.get(word);
  if (known) return typeof known === "function" ? known(index) : known;
  for (const each of FIELDS_WITH_PROPERTIES) {
    const value = spelling(each, word, index);
    if (value !== undefined) return equal(each, value);
  }
  // Nearly every set brings a new kind of foil.
  if (/^[a-z]{4,}foil$/.test(word)) {
    warnings.push(nothingHas(term));
    return some([]);
  }
  throw badValue(term, didYouMean(word, propertyNames(index)) || "See docs/reference/search.md for the values.");
}

/** Whether a text has keyword abilities and nothing else. An ability word is followed by a dash between spaces. */
function hasOnlyKeywords(text: string, keywords: readonly string[]): boolean {
  if (keywords.length === 0) return false;
  const lines = withoutReminders(text).toLowerCase().split("\n").filter(Boolean);
  const isKeywordLine = (line: string): boolean =>
    keywords.some((keyword) => line.startsWith(keyword.toLowerCase())) && !/ — |^[^—]*[.:]/.test(line);
  return lines.length > 0 && lines.every(isKeywordLine);
}
