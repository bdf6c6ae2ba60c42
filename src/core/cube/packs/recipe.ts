// A cube prepared for dealing, with its names resolved and its weights in urns, so that each deal need not repeat that.
import { Failure } from "../../text/failure.ts";
import { quoted } from "../../text/words.ts";
import { type Cube, copiesIn, type Layout, type Sheet, type Slot, shownName, type Weighted } from "../cube.ts";
import { MIN_BALANCED_SLOT } from "./balance.ts";
import { type Group, groupsOf } from "./pile.ts";
import { type Run, runOf } from "./runs.ts";
import { Urn } from "./urn.ts";

export interface Source {
  sheet: Sheet;
  copies: number;
  /** Set for a sheet that is dealt in printed order, or as a booster sheet. */
  run: Run | undefined;
  /** The colour groups of a sheet that is dealt at random. */
  groups: readonly Group[];
}

/** One slot filled from one sheet. */
export interface Fill {
  slot: Slot;
  shownSlot: string;
  source: Source;
  /** Whether colour balance, when it is on, applies to this slot. */
  isMain: boolean;
}

/** Options with a weight above 0. */
export interface Choice<T> {
  options: readonly T[];
  weights: Urn;
}

/** A layout: for each slot, the ways to fill it. */
export type Shape = readonly Choice<Fill>[];

export interface Recipe {
  shapes: ReadonlyMap<string, Shape>;
  rounds: readonly Choice<Shape>[];
}

const recipes = new WeakMap<Cube, Recipe>();

export function recipeOf(cube: Cube): Recipe {
  let recipe = recipes.get(cube);
  if (!recipe) {
    const sources = new Map(cube.sheets.map((sheet) => [sheet.name, sourceOf(sheet, cube)]));
    const shapes = new Map(cube.layouts.map((layout) => [layout.name, shapeOf(layout, sources)]));
    recipe = { shapes, rounds: cube.rounds.map((layouts) => choiceOf(layouts, shapes)) };
    recipes.set(cube, recipe);
  }
  return recipe;
}

export function choiceOf<T>(names: readonly Weighted[], known: ReadonlyMap<string, T>): Choice<T> {
  const possible = names.filter(({ weight }) => weight > 0);
  if (possible.length === 0) throw new Failure("No pack can be made from this list. Mend its errors first.");
  const options = possible.map(({ name }) => {
    const option = known.get(name);
    if (option === undefined) throw new Failure(`The list has no sheet or layout named ${quoted(name)}.`);
    return option;
  });
  return { options, weights: Urn.of(possible.map(({ weight }) => weight)) };
}

function sourceOf(sheet: Sheet, { cards }: Cube): Source {
  const run = runOf(sheet, cards);
  return { sheet, copies: copiesIn(sheet.entries), run, groups: run ? [] : groupsOf(sheet, cards) };
}

function shapeOf({ slots }: Layout, sources: ReadonlyMap<string, Source>): Shape {
  const largest = slots.reduce((best, slot) => (slot.count > best.count ? slot : best));
  return slots.map((slot) => {
    const { options, weights } = choiceOf(slot.sheets, sources);
    const isLargest = slot === largest && slot.count >= MIN_BALANCED_SLOT;
    const shownSlot = shownName(slot.name);
    return {
      options: options.map((source) => ({ slot, shownSlot, source, isMain: isLargest && !source.run })),
      weights,
    };
  });
}
