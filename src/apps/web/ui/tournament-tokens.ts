// The tournament tokens stored in this browser. A token is the only thing that identifies a guest.
import { readStorage, writeStorage } from "../ui/storage.ts";

export interface MyToken {
  id: string;
  token: string;
}

/** Holds the tokens in memory when the browser's storage is unavailable. */
let unstored: MyToken[] | undefined;

/** Returns this browser's tokens, newest first. */
export function myTokens(): MyToken[] {
  try {
    return unstored ?? [...(JSON.parse(readStorage("localStorage", "tournaments") ?? "[]") as MyToken[])];
  } catch {
    return [];
  }
}

export function tournamentToken(id: string): string | undefined {
  return myTokens().find((each) => each.id === id)?.token;
}

/** Stores a tournament's token, or with none forgets the tournament. */
export function storeToken(id: string, token?: string): void {
  const tokens = [...(token ? [{ id, token }] : []), ...myTokens().filter((each) => each.id !== id)];
  unstored = writeStorage("localStorage", "tournaments", JSON.stringify(tokens)) ? undefined : tokens;
}

/** Builds the `params` for an API call about a tournament, including this browser's token. */
export function tournamentParams<Path extends { id: string }>(
  path: Path,
): { path: Path; header: { "x-seat-token"?: string } } {
  return { path, header: { "x-seat-token": tournamentToken(path.id) } };
}
