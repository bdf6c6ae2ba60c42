/** Example queries and what each finds, by topic. docs/reference/search.md has the whole language. */
export const SYNTAX = {
  Words: {
    bolt: "Part of a name",
    '!"Lightning Bolt"': "A whole name",
    "t:legendary t:creature": "Types",
    'o:"draw a card"': "Rules text",
    "o:/counters?/": "A regular expression",
    "kw:flying": "A keyword ability",
  },
  Mana: {
    "c:rg": "Red and green, at least",
    "c=u": "Blue alone",
    "id:esper": "Fits a colour identity",
    "m:2WW": "Symbols in the cost",
    "mv<=2": "Mana value",
    "produces:g": "Makes green mana",
  },
  Play: {
    "pow>tou": "Power, toughness, loyalty",
    "f:pauper": "Legal in a format",
    "banned:modern": "Banned in one",
    "is:commander": "Can lead a deck",
    "is:dfc": "Has two faces",
    "is:owned": "In my collection",
    "is:fetchland": "A cycle of lands",
    "otag:removal": "What it does",
  },
  Printings: {
    "usd<0.25": "Price",
    "r>=rare": "Rarity",
    "e:dom": "Set",
    "b:zen": "Block",
    "year<=1997": "Release",
    "a:guay": "Artist",
    "bolt unique:prints": "Every printing",
  },
  Together: {
    "t:instant c:r": "Both",
    "t:elf or t:goblin": "Either",
    "-t:creature": "Not",
    "(c:w or c:u) mv=1": "Grouped",
  },
};
