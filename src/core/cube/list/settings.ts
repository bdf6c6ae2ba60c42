import type { CubeSettings } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { type Field, flag, imageAddress, later, listOf, number, objectOf, text, whole } from "./fields.ts";
import type { Findings } from "./findings.ts";
import type { Json } from "./json.ts";

export const DEFAULT_SETTINGS: CubeSettings = {
  name: null,
  cardBack: null,
  cardTitleHeightFactor: 1,
  showSlots: false,
  showSheets: false,
  cubeCobraID: null,
  boostersPerPlayer: 3,
  withReplacement: false,
  refillWhenEmpty: false,
  duplicateProtection: true,
  colorBalance: true,
  layoutWithReplacement: true,
  boosterSettings: [{ picks: [1], burns: [0] }],
};

function byTurn(least: number): Field<number[]> {
  const one = whole(least, CUBE_LIMITS.packCards);
  const several = listOf(one, 1);
  return (json, what, findings) => several(json.items ? json : { line: json.line, items: [json] }, what, findings);
}

const turnFields = objectOf("booster setting", { picks: byTurn(1), burns: byTurn(0) });

const round: Field<CubeSettings["boosterSettings"][number]> = (json, what, findings) => {
  const { picks = [], burns = [] } = turnFields(json, what, findings) ?? {};
  return { picks: picks.length > 0 ? picks : [1], burns: burns.length > 0 ? burns : [0] };
};

const botModel: Field<never> = (json, what, findings) => {
  if (text(json, what, findings) === undefined) return undefined;
  return findings.warn(json.line, '"botModel" is ignored: Deckwright has its own bots, which go by "rating".');
};

const settingsFields = objectOf("setting", {
  name: text,
  cardBack: imageAddress,
  cardTitleHeightFactor: number,
  showSlots: flag,
  showSheets: flag,
  cubeCobraID: text,
  botModel,
  boostersPerPlayer: whole(1, CUBE_LIMITS.rounds),
  withReplacement: flag,
  refillWhenEmpty: flag,
  duplicateProtection: flag,
  colorBalance: flag,
  layoutWithReplacement: flag,
  boosterSettings: listOf(round),
  layouts: later,
  predeterminedLayouts: later,
});

export type GivenSettings = Partial<CubeSettings> & { layouts?: Json; predeterminedLayouts?: Json };

export function readSettings(sections: readonly Json[], findings: Findings): GivenSettings {
  const given: GivenSettings = {};
  for (const [at, json] of sections.entries()) {
    if (at > 0) findings.warn(json.line, "A second [Settings] section adds to the first, and overrides it. Join them.");
    Object.assign(given, settingsFields(json, "The [Settings] section", findings));
  }
  if (given.boosterSettings?.length === 0) delete given.boosterSettings;
  return given;
}
