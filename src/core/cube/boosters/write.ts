// Writes boosters as a cube list, which a table can then freeze like any other.
import { DATA_SOURCES } from "../../cards/data-sources.ts";
import { listed } from "../../text/words.ts";
import { type Layout, type Slot, totalWeight } from "../cube.ts";
import type { SetBooster } from "./booster.ts";

/** In a round of several sets, each set's layouts share this weight, so that every set is as likely as another. */
const WEIGHT_OF_A_SET = 1_000_000;
const USUAL_PACKS = 3;

/** Each of `rounds` has the boosters that its packs may be. */
export function writeBoosterList(
  name: string,
  notes: readonly string[],
  boosters: readonly SetBooster[],
  rounds: readonly (readonly SetBooster[])[],
): string {
  // Players do not see the part of a name after "##".
  const within = (booster: SetBooster, name: string): string =>
    boosters.length > 1 ? `${name}##${booster.code}` : name;
  const layoutLines = boosters.flatMap((booster) =>
    booster.layouts.map((layout) => layoutJson(layout, (name) => within(booster, name))),
  );
  const roundLines = rounds.map((round) => {
    const choices = round.flatMap((booster) =>
      booster.layouts.map(({ name, weight }) => [
        within(booster, name),
        round.length > 1 ? Math.ceil((weight / totalWeight(booster.layouts)) * WEIGHT_OF_A_SET) : weight,
      ]),
    );
    return `    ${JSON.stringify(Object.fromEntries(choices))}`;
  });
  const packs = rounds.length > 1 ? rounds.length : (boosters[0]?.packs ?? USUAL_PACKS);
  const settings = [
    `  "name": ${JSON.stringify(name)}`,
    '  "withReplacement": true',
    `  "boostersPerPlayer": ${packs}`,
    `  "layouts": {\n${layoutLines.join(",\n")}\n  }`,
    ...(boosters.length > 1 ? [`  "predeterminedLayouts": [\n${roundLines.join(",\n")}\n  ]`] : []),
  ];
  const sheetLines = boosters.flatMap((booster) =>
    booster.sheets.flatMap(({ name, settings, cards }) => [
      `[${within(booster, name)}${settings ? ` ${JSON.stringify(settings)}` : ""}]`,
      ...cards.map(
        ({ copies, card, printing }) => `${copies} ${card.name} (${printing.set.toUpperCase()}) ${printing.number}`,
      ),
    ]),
  );
  const comments = [...creditFor(boosters), ...notes].map((note) => `# ${note.replace(/\s+/g, " ")}`);
  return [...comments, "[Settings]", "{", settings.join(",\n"), "}", ...sheetLines, ""].join("\n");
}

function layoutJson({ name, weight, slots }: Layout, fullName: (name: string) => string): string {
  const slotJson = ({ name, count, foil, sheets }: Slot): string =>
    JSON.stringify({
      name: fullName(name),
      count,
      ...(foil && { foil }),
      ...((sheets.length > 1 || sheets[0]?.name !== name) && {
        sheets: sheets.map((sheet) => ({ ...sheet, name: fullName(sheet.name) })),
      }),
    });
  return [
    `    ${JSON.stringify(fullName(name))}: {`,
    `      "weight": ${weight},`,
    '      "slots": [',
    slots.map((slot) => `        ${slotJson(slot)}`).join(",\n"),
    "      ]",
    "    }",
  ].join("\n");
}

function creditFor(boosters: readonly SetBooster[]): string[] {
  const real = boosters.filter(({ isReal }) => isReal).map(({ code }) => code);
  return real.length > 0
    ? [`The real sheets and weights of ${listed(real)}, from ${DATA_SOURCES.boosters.credit.url}.`]
    : [];
}
