/** Parses "12.34" as 1234 without floating point. Returns null unless the text is an amount in whole cents. */
export function parseCents(amount: string): number | null {
  const [, whole, fraction = ""] = /^(\d{1,12})(?:\.(\d{1,2})0*)?$/.exec(amount) ?? [];
  return whole === undefined ? null : Number(whole) * 100 + Number(fraction.padEnd(2, "0"));
}

/** Formats 1234 as "12.34". */
export function formatCents(cents: number): string {
  return `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
}

/** Formats 123456 as "$1,234.56". */
export function formatDollars(cents: number): string {
  return `$${formatCents(cents).replace(/\B(?=(\d{3})+\.)/g, ",")}`;
}
