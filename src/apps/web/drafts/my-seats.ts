// The seat tokens stored in this browser. A token is the only thing that identifies a guest.
import { readStorage, writeStorage } from "../ui/storage.ts";

export interface MySeat {
  id: string;
  name: string;
  token: string;
  since: string;
}

/** Holds the seats in memory when the browser's storage is unavailable. */
let unstored: MySeat[] | undefined;

/** Returns this browser's seats, newest first. */
export function mySeats(): MySeat[] {
  try {
    return unstored ?? [...(JSON.parse(readStorage("localStorage", "seats") ?? "[]") as MySeat[])];
  } catch {
    return [];
  }
}

export function tokenFor(id: string): string | undefined {
  return mySeats().find((seat) => seat.id === id)?.token;
}

export function storeSeat({ id, name }: Pick<MySeat, "id" | "name">, token: string): void {
  store([{ id, name, token, since: new Date().toISOString() }, ...mySeats().filter((seat) => seat.id !== id)]);
}

export function forgetSeat(id: string): void {
  store(mySeats().filter((seat) => seat.id !== id));
}

function store(seats: MySeat[]): void {
  unstored = writeStorage("localStorage", "seats", JSON.stringify(seats)) ? undefined : seats;
}

/** Returns a link to a seat. The token is in the URL fragment, which browsers do not send to servers. */
export function seatLink(id: string, token: string): string {
  return `${location.origin}/drafts/${id}#seat=${token}`;
}

export function linkedToken(): string | undefined {
  return /^#seat=(\w+)$/.exec(location.hash)?.[1];
}

/** A spectator's token stays in the address and is never stored, so it cannot displace a seat that this browser has. */
export function spectatorLink(id: string, token: string): string {
  return `${location.origin}/drafts/${id}#watch=${token}`;
}

export function spectatorToken(): string | undefined {
  return /^#watch=(\w+)$/.exec(location.hash)?.[1];
}

/** Builds the `params` for an API call about a table, including this browser's seat token. */
export function tableParams<Path extends { id: string }>(
  path: Path,
): { path: Path; header: { "x-seat-token"?: string } } {
  return { path, header: { "x-seat-token": tokenFor(path.id) } };
}
