// Access to the browser's storage that never throws, because storage may be disabled or full.
type Place = "localStorage" | "sessionStorage";

export function readStorage(place: Place, key: string): string | undefined {
  try {
    return window[place].getItem(`deckwright.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores a value, or removes the key if there is no value. Returns whether that succeeded. */
export function writeStorage(place: Place, key: string, value?: string): boolean {
  try {
    if (value === undefined) window[place].removeItem(`deckwright.${key}`);
    else window[place].setItem(`deckwright.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
