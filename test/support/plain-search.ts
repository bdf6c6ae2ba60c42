// A simple second implementation of search, which tests compare with the real engine. It checks one printing at a time.
// Each generator gives `{ text, holds(card, printing), extras }`: part of a query, and a function that says what it matches.
import fc from "fast-check";

const OPERATORS = {
  ":": (a, b) => a === b,
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const RARITIES = ["common", "uncommon", "rare", "special", "mythic", "bonus"];

const fold = (text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^a-z0-9_]/g, "");
const rules = (face) => face.text.replace(/ ?\(.*?\)/gs, "");
const stat = (printed) =>
  printed === null
    ? null
    : printed === "∞"
      ? Infinity
      : Number(printed.replace(/^[*?X²]+\+?|[+-]?[*?X²]+$|d\d.*/g, "")) || 0;
const has = (text, part) => text.toLowerCase().includes(part);
const compare = (operator, a, b) => a !== null && b !== null && OPERATORS[operator](a, b);

function compareBags(operator, own, wanted) {
  const within = (part, whole) =>
    part.every((item) => part.filter((each) => each === item).length <= whole.filter((each) => each === item).length);
  const [more, less] = [within(wanted, own), within(own, wanted)];
  return { "=": more && less, "!=": !(more && less), ">=": more, "<=": less, ">": more && !less, "<": less && !more }[
    operator
  ];
}

const symbols = (cost) =>
  (cost.match(/[^{}]+/g) ?? []).flatMap((symbol) =>
    /^\d+$/.test(symbol) ? Array(Math.min(symbol, 20)).fill("1") : symbol,
  );

const one = (words) => fc.constantFrom(...words.split(","));
const operator = fc.constantFrom(...Object.keys(OPERATORS));
const upTo = (max) => fc.nat(max);
const colors = fc.subarray([..."WUBRG"], { minLength: 1, maxLength: 3 });
const term = (parts, make, extras = false) => fc.tuple(...parts).map((values) => ({ ...make(...values), extras }));

export function queriesOver(catalogue) {
  const anyFace = (test) => (card) => card.faces.some(test);
  const terms = fc
    .oneof(
      term([one("bolt,of the,lim-dul,a,æther,ICE")], (word) => ({
        text: `name:${word.replace(" ", "")}`,
        holds: (card) => fold(card.name).includes(fold(word.replace("æ", "ae"))),
      })),
      term([one("of the,'s ,û")], (phrase) => ({ text: `"${phrase}"`, holds: (card) => has(card.name, phrase) })),
      term([one("creature,elf,legend,land,sorcery,art,human wizard,— e")], (type) => ({
        text: `t:"${type}"`,
        holds: anyFace((face) => has(face.typeLine, type)),
      })),
      term([one("draw a card,flying,{t}: add,+1/+1,damage,x,enters")], (text) => ({
        text: `o:"${text}"`,
        holds: anyFace((face) => has(rules(face), text)),
      })),
      term([one("flying,tap")], (text) => ({ text: `fo:${text}`, holds: anyFace((face) => has(face.text, text)) })),
      term(
        [fc.constantFrom("^flying$", "deals? [2-4] damage", "\\bcounter(?! target)", "(gain|lose) \\d+ life\\.$")],
        (source) => {
          const pattern = new RegExp(source, "im");
          return { text: `o:/${source}/`, holds: anyFace((face) => pattern.test(rules(face))) };
        },
      ),
      term([operator, colors], (op, wanted) => ({
        text: `c${op}${wanted.join("")}`,
        holds: anyFace((face) => compareBags(op === ":" ? ">=" : op, face.colors, wanted)),
      })),
      term([operator, colors], (op, wanted) => ({
        text: `id${op}${wanted.join("")}`,
        holds: (card) => compareBags(op === ":" ? "<=" : op, card.colorIdentity, wanted),
      })),
      term([operator, upTo(3)], (op, count) => ({
        text: `c${op}${count}`,
        holds: anyFace((face) => compare(op, face.colors.length, count)),
      })),
      term([operator, one("{R},{1}{U}{U},{2}{W},{G}{G},{3}")], (op, cost) => ({
        text: `m${op}${cost}`,
        holds: anyFace(
          (face) => face.manaCost !== "" && compareBags(op === ":" ? ">=" : op, symbols(face.manaCost), symbols(cost)),
        ),
      })),
      term([operator, upTo(7)], (op, value) => ({
        text: `mv${op}${value}`,
        holds: (card) => compare(op, card.manaValue, value),
      })),
      term([one("power,toughness,loyalty"), operator, upTo(6)], (name, op, value) => ({
        text: `${name}${op}${value}`,
        holds: anyFace((face) => compare(op, stat(face[name]), value)),
      })),
      term([operator], (op) => ({
        text: `pow${op}tou`,
        holds: (card) => card.faces.some((a) => card.faces.some((b) => compare(op, stat(a.power), stat(b.toughness)))),
      })),
      term([one("Flying,Haste,Cycling")], (word) => ({
        text: `kw:${word}`,
        holds: (card) => card.keywords.includes(word),
      })),
      term([one("modern,pauper,vintage")], (format) => ({
        text: `f:${format}`,
        holds: (card) => ["legal", "restricted"].includes(card.legalities[format]),
      })),
      term(
        [one("modern,legacy")],
        (format) => ({ text: `banned:${format}`, holds: (card) => card.legalities[format] === "banned" }),
        true,
      ),
      term([operator, upTo(4)], (op, rank) => ({
        text: `r${op}${RARITIES[rank]}`,
        holds: (_, printing) => compare(op, RARITIES.indexOf(printing.rarity), rank),
      })),
      term([one("lea,m10,rna,isd")], (set) => ({
        text: `e:${set}`,
        holds: (_, printing) => printing.set === set,
        set,
      })),
      term([one("m10,mythic,arena")], (word) => ({
        text: `in:${word}`,
        holds: (card) =>
          catalogue.printings(card).some(({ set, rarity, games }) => [set, rarity, ...games].includes(word)),
      })),
      term([operator, one("0.1,0.25,1,20")], (op, dollars) => ({
        text: `usd${op}${dollars}`,
        holds: (_, { usd, usdFoil, usdEtched }) => compare(op, usd ?? usdFoil ?? usdEtched, dollars * 100),
      })),
      term([operator, one("1995,2011,2019-01,2019-01-25")], (op, date) => ({
        text: `date${op}${date}`,
        holds: (_, { releasedAt }) => releasedAt !== "" && compare(op, releasedAt.slice(0, date.length), date),
      })),
      term(
        [one("guay,john")],
        (name) => ({ text: `a:${name}`, holds: (_, printing) => fold(printing.artist).includes(name) }),
        true,
      ),
      term([one("urza,never")], (word) => ({
        text: `ft:${word}`,
        holds: (_, printing) => printing.flavorTexts.some((text) => has(text, word)),
      })),
      term([one("promo,reprint,digital")], (flag) => ({ text: `is:${flag}`, holds: (_, printing) => printing[flag] })),
    )
    .map(({ set, ...query }) => ({ ...query, sets: set ? [set] : [] }));

  const joined = (parts, joiner, method) => ({
    text: `(${parts.map(({ text }) => text).join(joiner)})`,
    holds: (card, printing) => parts[method](({ holds }) => holds(card, printing)),
    extras: parts.some(({ extras }) => extras),
    sets: parts.flatMap(({ sets }) => sets),
  });
  const negated = (query) => ({
    ...query,
    text: `-${query.text}`,
    holds: (card, printing) => !query.holds(card, printing),
  });
  const over = (smaller) => {
    const parts = fc.array(smaller, { minLength: 2, maxLength: 3 });
    return fc.oneof(
      terms,
      smaller.map(negated),
      parts.map((each) => joined(each, " ", "every")),
      parts.map((each) => joined(each, " or ", "some")),
    );
  };
  return over(over(terms));
}

/** Filters `all`, a list of `{ card, printing }`, down to those that match a generated query. */
export function plainSearch(all, { holds, extras, sets }) {
  const showsExtras =
    extras || (sets.length > 0 && all.some(({ printing }) => printing.extra && sets.includes(printing.set)));
  return all.filter(
    ({ card, printing }) => !printing.variation && (showsExtras || !printing.extra) && holds(card, printing),
  );
}
