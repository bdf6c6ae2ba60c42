// Finds the booster that a player means, and lists those that can be opened.
import type { Catalogue } from "../../cards/catalogue.ts";
import { howToInstall } from "../../cards/data-sources.ts";
import { nameKey } from "../../cards/names.ts";
import { type BoosterName, boosterNames } from "../../cards/side-files/boosters.ts";
import { type CardSet, listSets } from "../../search/sets.ts";
import { Failure } from "../../text/failure.ts";
import { nearest } from "../../text/nearest.ts";
import { groupBy } from "../../text/order.ts";
import { quoted } from "../../text/words.ts";
import { setCode } from "../list/official.ts";
import type { SetBooster } from "./booster.ts";
import { imitateBooster } from "./imitation.ts";
import { isJumpstart, realBooster } from "./real.ts";

/** A set's booster for drafting has the first of these endings to its code. */
const DRAFT_ENDINGS = ["-play", "-draft", ""];
/** The kinds of set that are worth imitating, and how many printings one must have. */
const DRAFTED = { types: /^(core|expansion|masters|draft_innovation|funny|starter)$/, printings: 75 };

export interface BoosterOffer {
  code: string;
  name: string;
  kind: "draft" | "jumpstart";
  releasedAt: string;
  isReal: boolean;
}

/** The boosters of the catalogue's sets, newest first. */
export function boostersOnOffer(catalogue: Catalogue): BoosterOffer[] {
  const bySet = groupBy(boosterNames(catalogue) ?? [], ({ set }) => set);
  return listSets(catalogue).flatMap(({ code, name, type, releasedAt, printings }) => {
    const known = bySet.get(code) ?? [];
    const isReal = draftBooster(code, known) !== undefined;
    const jumpstarts = known.filter((booster) => isJumpstart(booster.code));
    const isImitated = DRAFTED.types.test(type) && printings >= DRAFTED.printings && jumpstarts.length === 0;
    return [
      ...(isReal || isImitated ? [{ code, name, kind: "draft" as const, releasedAt, isReal }] : []),
      ...jumpstarts.map(({ code, name }) => ({ code, name, kind: "jumpstart" as const, releasedAt, isReal: true })),
    ];
  });
}

/** `wanted` is a set's code or name, or a booster's code. Throws a `Failure` if there is nothing to deal. */
export function boosterNamed(wanted: string, catalogue: Catalogue): SetBooster {
  const known = boosterNames(catalogue);
  const named = known?.find(({ code, set }) => code === wanted.toLowerCase() && code !== set);
  if (named) {
    const booster = realBooster(named, catalogue);
    if (!booster) throw new Failure(`The catalogue lacks too many cards of the ${named.name}. Sync it first.`);
    return booster;
  }
  const set = setNamed(wanted, catalogue, known);
  const own = known?.filter((booster) => booster.set === set.code) ?? [];
  const model = draftBooster(set.code, own) ?? own.find(({ code }) => isJumpstart(code));
  const booster = model && realBooster(model, catalogue);
  if (booster) return { ...booster, name: set.name };
  const imitation = imitateBooster(set, catalogue);
  const why = model
    ? `The catalogue lacks too many cards of the ${model.name}.`
    : known
      ? `The booster sheets do not have ${set.name}.`
      : howToInstall("boosters");
  return { ...imitation, notes: [...imitation.notes, why] };
}

function draftBooster(set: string, known: readonly BoosterName[]): BoosterName | undefined {
  return DRAFT_ENDINGS.flatMap((ending) => known.filter(({ code }) => code === set + ending))[0];
}

function setNamed(set: string, catalogue: Catalogue, boosters: readonly BoosterName[] | undefined): CardSet {
  const sets = listSets(catalogue);
  const known = new Map([
    ...sets.map((each) => [nameKey(each.name), each] as const),
    ...sets.map((each) => [each.code, each] as const),
  ]);
  const found = known.get(setCode(set)) ?? known.get(nameKey(set));
  if (found) return found;

  const [, stem = ""] = /^(\w+)-/.exec(set.toLowerCase()) ?? [];
  if (known.has(stem)) {
    const codes = boosters?.filter((booster) => booster.set === stem).map(({ code }) => code) ?? [];
    const mend = boosters ? `Use ${[stem, ...codes].join(", ")}.` : howToInstall("boosters");
    throw new Failure(`No booster ${quoted(set)} is known. ${mend}`);
  }
  const guess = known.get(nearest(nameKey(set), known.keys()) ?? "")?.code;
  const mend =
    catalogue.origin.kind === "starter"
      ? "Sync or import the full catalogue first."
      : guess
        ? `Did you mean ${quoted(guess.toUpperCase())}?`
        : 'Give its code, such as "DOM".';
  throw new Failure(`The catalogue has no set ${quoted(set)}. ${mend}`);
}
