// The browser's storage may be forbidden or full, and every page works without it.
type Place = "localStorage" | "sessionStorage";

export function recall(place: Place, key: string): string | undefined {
  try {
    return window[place].getItem(`deckwright.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** With no value, forgets. Says whether it could. */
export function remember(place: Place, key: string, value?: string): boolean {
  try {
    if (value === undefined) window[place].removeItem(`deckwright.${key}`);
    else window[place].setItem(`deckwright.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
