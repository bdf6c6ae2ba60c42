// Schemas and access rules shared by the routes that take a cube.
import { z } from "zod";
import { CUBE_LIMITS, isWithinCubeLimit } from "../../../core/cube/limits.ts";

export const tags = ["Cubes"];

export const READ = { scope: "cubes:read" } as const;
export const READ_SHARED = { ...READ, orAnonymous: true } as const;
export const WRITE = { scope: "cubes:write" } as const;

/** The body limit allows for the largest list after JSON has escaped its quotes and line ends. */
export const bodyLimit = 2 * CUBE_LIMITS.bytes;

export const listField = z
  .string()
  .refine(isWithinCubeLimit, "A cube list may be at most 10 MB.")
  .describe("A custom card list, or a text or CSV export from Cube Cobra.");
