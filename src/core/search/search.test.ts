import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";
import { autocomplete, QueryError, search } from "./index.ts";
import { searchOnce } from "./search.ts";

const BOLT = {
  type_line: "Instant",
  mana_cost: "{R}",
  cmc: 1,
  colors: ["R"],
  color_identity: ["R"],
  oracle_text: "Bolt deals 3 damage.",
  edhrec_rank: 5,
  legalities: { vintage: "restricted", modern: "banned" },
};
const face = (name, type_line, more) => ({ name, type_line, ...more });

const catalogue = catalogueOf(
  record("Bolt", {
    ...BOLT,
    set: "old",
    rarity: "common",
    released_at: "1993-08-05",
    collector_number: "161",
    prices: { usd: "400.00" },
    artist: "Ann Éa",
    illustration_id: "1",
    frame: "1993",
    games: ["paper"],
    flavor_text: "Crackle.",
  }),
  record("Bolt", {
    ...BOLT,
    set: "mid",
    rarity: "rare",
    released_at: "2010-07-16",
    collector_number: "9a",
    prices: { usd_foil: "2.00" },
    artist: "Ann Éa",
    illustration_id: "1",
    frame: "2003",
    reprint: true,
    finishes: ["foil"],
  }),
  record("Bolt", {
    ...BOLT,
    set: "new",
    rarity: "rare",
    released_at: "2022-01-01",
    collector_number: "3",
    prices: { usd: "5.00", tix: "0.02" },
    artist: "Bo & Cy",
    illustration_id: "2",
    frame: "2015",
    reprint: true,
    promo: true,
    promo_types: ["judgegift"],
    games: ["arena"],
  }),
  record("Lim-Dûl, the Grim", {
    type_line: "Legendary Creature — Human Wizard",
    mana_cost: "{1}{U/B}{B}{B/P}",
    cmc: 4,
    colors: ["U", "B"],
    color_identity: ["U", "B"],
    power: "1+*",
    toughness: "4",
    oracle_text: "Flying (It soars.)\nWhen Lim-Dûl dies, grin.",
    keywords: ["Flying"],
    edhrec_rank: 1,
  }),
  record("Delver // Insect", {
    layout: "transform",
    cmc: 1,
    type_line: "Creature // Creature",
    color_identity: ["U"],
    card_faces: [
      face("Delver", "Creature — Human", {
        mana_cost: "{U}",
        colors: ["U"],
        power: "1",
        toughness: "1",
        oracle_text: "When this creature dies, look.",
      }),
      face("Insect", "Creature — Insect", { colors: ["U"], power: "3", toughness: "2", color_indicator: ["U"] }),
    ],
  }),
  record("Rage // Ruin", {
    layout: "modal_dfc",
    cmc: 2,
    type_line: "Sorcery // Land",
    color_identity: ["R"],
    produced_mana: ["R"],
    card_faces: [
      face("Rage", "Sorcery", { mana_cost: "{X}{R}{R}", colors: ["R"] }),
      face("Ruin", "Land", { colors: [] }),
    ],
  }),
  record("Bear", {
    type_line: "Creature — Bear",
    mana_cost: "{1}{G}",
    cmc: 2,
    colors: ["G"],
    color_identity: ["G"],
    power: "2",
    toughness: "2",
    watermark: "paw",
    prices: {},
  }),
  record("Rock", {
    type_line: "Artifact",
    mana_cost: "{0}",
    cmc: 0,
    produced_mana: ["C"],
    reserved: true,
    oracle_text: "{T}: Add {C}.",
  }),
  record("Goblin", { layout: "token", type_line: "Token Creature — Goblin", set: "ttk", legalities: {} }),
);

const firstWords = (cards) => cards.map(({ name }) => /\w+/.exec(name)[0]).join(" ");
const names = (query) => firstWords(search(catalogue, query).cards);
const sets = (query) =>
  search(catalogue, query)
    .cards.map(({ printing }) => printing.set)
    .join(" ");

describe("search", () => {
  it.each(
    Object.entries({
      "": "Bear Bolt Delver Lim Rage Rock",
      limdul: "Lim",
      '"lim-dul"': "",
      "“Lim-Dûl,” 'the grim'": "Lim",
      "!insect or !BOLT": "Bolt Delver",
      "!bol": "",
      "rage // ruin": "Rage",
      "t:bear or t:instant c:u": "Bear",
      "(t:bear OR t:instant) AND c:r": "Bolt",
      "-(t:creature or t:land) -rock": "Bolt",
      "t!=creature t:r": "Rage Rock",
      "t:sorcery t:land": "Rage",
      "pow=1 tou=2": "Delver",
      "pow>tou": "Delver",
      "pt=5": "Delver Lim",
      "-pow>=2 t:creature": "Lim",
      "mv:even mv>0": "Bear Lim Rage",
      "c:c": "Rage Rock",
      "c:m": "Lim",
      "c=dimir": "Lim",
      "id:gruul": "Bear Bolt Rage Rock",
      "id:c": "Rock",
      "produces<=rc": "Rage Rock",
      "produces:c": "Rock",
      "m:1": "Bear Lim",
      "m={0}": "Rock",
      "m:{b/u}": "Lim",
      "m>r": "Rage",
      "m<2gg": "Bear Rock",
      "devotion:{b}{b}{b}": "Lim",
      "devotion:{r}": "",
      "devotion={u/b}": "Delver",
      "o:soars": "",
      "fo:soars": "Lim",
      'o:"when ~ dies"': "Delver Lim",
      "o:/^~ deals \\d/": "Bolt",
      "t:/^land$/": "Rage",
      "kw:FLYING": "Lim",
      "f:vintage t:instant": "Bolt",
      "banned:modern restricted:vintage": "Bolt",
      "e:old r:rare": "",
      "in:old r:rare": "Bolt",
      "prints>1 sets=3 illustrations=2": "Bolt",
      "edhrec<3": "Lim",
      "is:commander is:hybrid is:phyrexian is:party is:historic": "Lim",
      "is:vanilla is:bear has:watermark wm:paw": "Bear",
      "is:dfc": "Delver Rage",
      "has:indicator is:tdfc": "Delver",
      "is:spell not:permanent": "Bolt",
      "is:reserved is:unique": "Rock",
      goblin: "",
      "goblin include:extras": "Goblin",
      "t:token": "Goblin",
      "e:ttk": "Goblin",
      "-is:funny goblin": "Goblin",
      "bear or order:name": "Bear",
      "order:cmc": "Rock Bolt Delver Bear Rage Lim",
      "order:power direction:desc t:creature": "Bear Delver Lim",
      "order:color": "Delver Bolt Rage Bear Lim Rock",
      "order:edhrec": "Lim Bolt Bear Delver Rage Rock",
      "order:usd dir:asc": "Delver Lim Rage Rock Bolt Bear",
      "direction:desc display:grid lang:any": "Rock Rage Lim Delver Bolt Bear",
    }),
  )("%j finds %j", (query, expected) => {
    expect([names(query), firstWords(searchOnce(catalogue, query).cards)]).toEqual([expected, expected]);
  });

  it.each(
    Object.entries({
      bolt: "old",
      "bolt ++": "new mid old",
      "bolt unique:art": "new mid",
      "bolt ++ order:usd": "old new mid",
      "bolt ++ order:set": "mid new old",
      "bolt prefer:newest": "new",
      "bolt prefer:usd-low": "mid",
      "bolt r:rare prefer:oldest": "mid",
      "bolt cheapest:usd": "mid",
      "bolt usd<3 is:foil": "mid",
      "tix>0 is:judge_gift game:arena artists>1": "new",
      "a:annea ++ date>=mid": "mid",
      "bolt ++ date=2010-07": "mid",
      "bolt ++ year<2010 is:old is:firstprint ft:crackle": "old",
      "bolt ++ cn>5": "mid old",
      "bolt ++ cn:9A": "mid",
      "bolt ++ new:rarity": "mid old",
      "bolt ++ new:art": "new old",
    }),
  )("%j shows the printings %j", (query, expected) => {
    expect(sets(query)).toBe(expected);
  });

  it("hides variations unless they are asked for", () => {
    const varied = catalogueOf(record("Bear"), record("Bear", { variation: true }));
    const totals = ["++", "++ include:extras", "++ include:variations", "is:variation"].map(
      (query) => search(varied, query).total,
    );
    expect(totals).toEqual([1, 1, 2, 1]);
  });

  it("takes today from its caller", () => {
    expect(search(catalogue, "date>today", { today: "2021-01-01" }).total).toBe(1);
  });

  it("pages, and takes a limit of 0 for all", () => {
    const page = search(catalogue, "", { limit: 2, offset: 3 });
    expect([page.total, firstWords(page.cards), search(catalogue, "", { limit: 0 }).cards.length]).toEqual([
      6,
      "Lim Rage",
      6,
    ]);
  });

  it("warns of a word that the catalogue lacks", () => {
    expect(search(catalogue, "kw:flyign")).toMatchObject({
      total: 0,
      warnings: [{ column: 4, message: expect.stringContaining('Did you mean "flying"?') }],
    });
  });

  it.each([
    ["bolt tpye:elf", 6, 'Did you mean "type:"?'],
    ["f:vintge", 3, 'Did you mean "vintage"?'],
    ["is:comander", 4, 'Did you mean "commander"?'],
    ["c:purple", 3, "wubrg"],
    ["mv>lots", 4, "Give a number"],
    ["m:{q}", 3, "Write a cost"],
    ["date>2020-13", 6, "yyyy-mm-dd"],
    ["t>elf", 2, "cannot be compared"],
    ["t: elf", 1, "Put a value"],
    ["a cube:modern", 3, "not supported"],
    ["is:scryfallpreview", 1, "not supported"],
    ["e:/a/", 3, "no regular expression"],
    ["o:/a(b/", 5, "never closed"],
    ['o:"draw', 3, "never closed"],
    ["a (b", 3, "never closed"],
    ["a) b", 2, "closes nothing"],
    ["a or", 3, "a term on each side"],
    [`${"(".repeat(33)}a${")".repeat(33)}`, 34, "at most 32 deep"],
    ["a".repeat(1001), 1001, "at most 1,000 characters"],
  ])("refuses %j at column %i", (query, column, message) => {
    expect(() => search(catalogue, query)).toThrow(
      expect.objectContaining({ name: "QueryError", column, message: expect.stringContaining(message) }),
    );
  });

  it("gives an answer or a QueryError inside the query, for anything", () => {
    const pieces = fc.constantFrom(
      ..."o:~t:~m:~c~mv~is:~order:~date~usd~in:~pow~!~-~ ~ ~or~(~)~\"~'~/~\\~{~}~[~*~>=~=~1~r~bolt~constructor~__proto__".split(
        "~",
      ),
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 8 }), (query) => {
        try {
          return search(catalogue, query).total <= catalogue.cardCount;
        } catch (error) {
          return error instanceof QueryError && error.column >= 1 && error.column <= query.length + 1;
        }
      }),
      { numRuns: 5000 },
    );
  });
});

it.each(
  Object.entries({
    bo: ["Bolt"],
    r: [],
    ro: ["Rock"],
    grim: ["Lim-Dûl, the Grim"],
    dlever: ["Delver // Insect"],
    gobl: [],
    zzzz: [],
  }),
)("autocomplete of %j is %j", (typed, expected) => {
  expect(autocomplete(catalogue, typed)).toEqual(expected);
});
