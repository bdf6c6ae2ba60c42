import { Failure } from "../../text/failure.ts";
import { listed, quoted } from "../../text/words.ts";
import { doubleElimination, singleElimination } from "./elimination.ts";
import { pods } from "./pods.ts";
import { roundRobin, teamAgainstTeam } from "./round-robin.ts";
import { swiss } from "./swiss.ts";
import type { PairingSystem } from "./system.ts";

export const SYSTEMS: ReadonlyMap<string, PairingSystem> = new Map([
  ["swiss", swiss],
  ["round-robin", roundRobin],
  ["single-elimination", singleElimination],
  ["double-elimination", doubleElimination],
  ["teams", teamAgainstTeam],
  ["pods", pods],
]);

export function systemNamed(name: string): PairingSystem {
  const system = SYSTEMS.get(name);
  if (system) return system;
  throw new Failure(`There is no pairing system ${quoted(name)}. Use ${listed([...SYSTEMS.keys()], "or")}.`);
}
