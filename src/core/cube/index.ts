export type { Seed } from "../cards/random.ts";
export type { Diagnostic, Reading } from "../text/diagnostic.ts";
export { unpackWorkbook } from "../text/workbook.ts";
export { type CubeReport, checkCube } from "./check.ts";
export type {
  Collation,
  Copies,
  Cube,
  CubeCard,
  CubeFace,
  CubeSettings,
  DraftEffect,
  Layout,
  Sheet,
  Slot,
  Weighted,
} from "./cube.ts";
export { cubeFromSet, cubeFromSets, type SetChoice, type SetList } from "./from-set.ts";
export { type CardOdds, cubeOdds, type Odds } from "./odds/odds.ts";
export { makePacks, type Pack, type PackCard, type PackOptions } from "./packs/make-packs.ts";
export { type ReadCubeOptions, readCube } from "./read.ts";
export { type CubeStats, cubeStats } from "./stats.ts";
export { type Shortage, type Supply, supplyOf, type Table } from "./supply.ts";
