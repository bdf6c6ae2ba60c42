export const CUBE_LIMITS = {
  bytes: 10 * 1024 * 1024,
  lines: 100_000,
  /** Characters in a card line or a sheet's header. */
  lineLength: 1_000,
  /** Characters in a custom card's set or number, which become part of the id of each printing that inherits them. */
  printingLength: 100,
  copies: 1_000_000,
  jsonDepth: 32,
  jsonValues: 500_000,
  weight: 1_000_000_000,
  packCards: 1_000,
  /** Over all layouts, counting a slot once for each sheet that it may draw on. */
  slots: 10_000,
  players: 32,
  rounds: 100,
  /** The most errors shown for one list. The same limit applies to warnings. */
  diagnostics: 1_000,
} as const;

export function isWithinCubeLimit(input: string | Uint8Array): boolean {
  if (input.length > CUBE_LIMITS.bytes) return false;
  // No character takes more than three bytes for each of its UTF-16 units.
  const mayBeOver = typeof input === "string" && input.length * 3 > CUBE_LIMITS.bytes;
  return !mayBeOver || new TextEncoder().encode(input).length <= CUBE_LIMITS.bytes;
}
