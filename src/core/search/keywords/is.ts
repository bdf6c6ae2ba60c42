// is:, has: and not:.
import type { Card, Face, Printing } from "../../cards/card.ts";
import { canBeCommander, isBackground, partnerAbilities } from "../../cards/commanders.ts";
import { type CardIndex, columnReader, field, mappedReader, readerPerCard } from "../engine/card-index.ts";
import { equal, every, type Filter, not, some, where } from "../engine/filter.ts";
import { ownedFilter } from "../owned.ts";
import type { Term } from "../parse.ts";
import { aliasMap, type Context, type Keyword, lookUpChoice, unsupported, wordOf } from "./keyword.ts";
import {
  FRAME,
  FRAME_EFFECTS,
  IS_BOOSTER,
  IS_REVERSIBLE,
  KEYWORDS,
  LAYOUT,
  printingField,
  SET_TYPE,
  WATERMARK,
  withStatus,
} from "./labels.ts";
import { PERMANENT } from "./mana.ts";
import { SET_COUNT } from "./numbers.ts";
import { withoutReminders } from "./text.ts";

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

const PROMO_TYPES = printingField("promoTypes");
const FINISHES = printingField("finishes");
const IS_REPRINT = printingFlag("reprint");
const IS_CHANGELING = equal(KEYWORDS, "changeling");
const IS_CREATURE = typed(/Creature/);
const IS_MELD_RESULT = every([
  layout("meld"),
  equal(
    field<boolean>("card", ({ tables }) => mappedReader(tables.cards.manaCost, (cost) => cost === "")),
    true,
  ),
  not(typed(/Land/)),
]);
const CAN_BE_COMMANDER = every([
  face(["name", "typeLine", "text", "toughness"], (front) => canBeCommander(front) || isBackground(front), true),
  not(IS_MELD_RESULT),
]);
const IS_WALKER = face(["typeLine"], ({ typeLine }) => /Planeswalker/.test(typeLine), true);
const HAS_MANA_VALUE_TWO = equal(
  field<boolean>("card", ({ tables }) => mappedReader(tables.cards.manaValue, (value) => value === 2)),
  true,
);

const PROMOS =
  "prerelease release fnm buyabox gameday giftbox league instore convention datestamped glossy rebalanced universesbeyond judge_gift intro_pack arena_league player_rewards media_insert set_promo planeswalker_deck";

const PROPERTIES = aliasMap<Filter | ((index: CardIndex) => Filter)>({
  reserved: cardFlag("reserved"),
  gamechanger: cardFlag("gameChanger"),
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
  hires: printingFlag("highresImage"),
  spotlight: printingFlag("storySpotlight"),
  ...Object.fromEntries(["foil", "nonfoil", "etched"].map((finish) => [finish, equal(FINISHES, finish)])),
  ...Object.fromEntries(
    PROMOS.split(" ").map((promo) => [
      `${promo} ${promo.replace("_", "")}`,
      equal(PROMO_TYPES, promo.replace("_", "")),
    ]),
  ),
  ...Object.fromEntries(["split", "flip", "meld", "leveler", "adventure"].map((name) => [name, layout(name)])),
  "transform tdfc": layout("transform"),
  mdfc: layout("modal_dfc"),
  reversible: IS_REVERSIBLE,
  dfc: some([layout("transform", "modal_dfc", "double_faced_token", "art_series"), IS_REVERSIBLE]),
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
  party: some([typed(/Creature.*\b(Cleric|Rogue|Warrior|Wizard)\b/), every([IS_CHANGELING, IS_CREATURE])]),
  outlaw: some([typed(/\b(Assassin|Mercenary|Pirate|Rogue|Warlock)\b/), IS_CHANGELING]),
  vanilla: face(
    ["typeLine", "text"],
    ({ typeLine, text }) => /Creature/.test(typeLine) && !/Land/.test(typeLine) && withoutReminders(text).trim() === "",
    true,
  ),
  bear: every([
    HAS_MANA_VALUE_TWO,
    face(["power", "toughness"], ({ power, toughness }) => power === "2" && toughness === "2"),
  ]),
  hybrid: face(["manaCost"], ({ manaCost }) => /\{[^}]\/[WUBRG]/.test(manaCost)),
  phyrexian: face(["manaCost", "text"], ({ manaCost, text }) => manaCost.includes("/P}") || text.includes("/P}")),
  commander: (index) => every([CAN_BE_COMMANDER, not(withStatus(index, "commander", "banned"))]),
  brawler: (index) => every([some([CAN_BE_COMMANDER, IS_WALKER]), withStatus(index, "brawl", "legal")]),
  duelcommander: (index) => every([CAN_BE_COMMANDER, withStatus(index, "duel", "legal")]),
  oathbreaker: (index) => every([IS_WALKER, withStatus(index, "oathbreaker", "legal")]),
  companion: equal(KEYWORDS, "companion"),
  partner: face(["text"], (front) => partnerAbilities(front).length > 0, true),
  old: where(FRAME, (frame) => frame === "1993" || frame === "1997"),
  new: where(FRAME, (frame) => frame === "2003" || frame === "2015" || frame === "future"),
  ...Object.fromEntries(
    ["colorshifted", "showcase", "extendedart"].map((effect) => [effect, equal(FRAME_EFFECTS, effect)]),
  ),
  ...Object.fromEntries(["masterpiece", "alchemy", "funny"].map((type) => [type, equal(SET_TYPE, type)])),
  unique: equal(SET_COUNT, 1),
  watermark: where(WATERMARK, () => true),
  indicator: face(["colorIndicator"], ({ colorIndicator }) => colorIndicator.length > 0),
  "manland creatureland": face(
    ["typeLine", "text"],
    ({ typeLine, text }) =>
      /Land/.test(typeLine) && /become/.test(text) && /creature/.test(text) && /still a\b.*\bland/.test(text),
  ),
  pathway: face(["typeLine", "name"], ({ typeLine, name }) => /Land/.test(typeLine) && name.includes("Pathway")),
});

const SHOWING_EXTRAS = /^(extra|oversized|reserved|dfc|mdfc|funny|token)$/;
const TAGGED =
  /^(modal|frenchvanilla|dual|karoo|snarl|triome|default|atypical|scryfallpreview|(fetch|shock|check|fast|slow|pain|filter|gain|scry|surveil|storage|tri|bike|cycle|bicycle|bond|crowd|bbd|battlebond|bounce|canopy|can|shadow|tango|battle|tricycle|trike)land)$/;

export const IS_KEYWORDS: Keyword[] = [
  { names: ["is", "has"], compile: property },
  { names: ["not"], compile: (term, context) => not(property(term, context)) },
];

function property(term: Term, { index, shows, owned }: Context): Filter {
  const word = wordOf(term);
  if (word === "owned") return ownedFilter(term, owned, index.size.card);
  if (TAGGED.test(word)) throw unsupported(term, `${term.keyword}:${word}`, "Scryfall's own tags");
  shows.extras ||= SHOWING_EXTRAS.test(word);
  shows.variations ||= word === "variation";
  const filter = lookUpChoice(term, PROPERTIES);
  return typeof filter === "function" ? filter(index) : filter;
}
