// The tables that this browser has a token for. A guest has nothing else to be known by.
import { recall, remember } from "../ui/storage.ts";

export interface MySeat {
  id: string;
  name: string;
  token: string;
  since: string;
}

/** Stands in for storage that is forbidden, until the page is left. */
let unstored: MySeat[] | undefined;

/** The latest first. */
export function mySeats(): MySeat[] {
  try {
    return unstored ?? [...(JSON.parse(recall("localStorage", "seats") ?? "[]") as MySeat[])];
  } catch {
    return [];
  }
}

export function tokenFor(id: string): string | undefined {
  return mySeats().find((seat) => seat.id === id)?.token;
}

export function keepSeat({ id, name }: Pick<MySeat, "id" | "name">, token: string): void {
  store([{ id, name, token, since: new Date().toISOString() }, ...mySeats().filter((seat) => seat.id !== id)]);
}

export function forgetSeat(id: string): void {
  store(mySeats().filter((seat) => seat.id !== id));
}

function store(seats: MySeat[]): void {
  unstored = remember("localStorage", "seats", JSON.stringify(seats)) ? undefined : seats;
}

/** The token goes after the "#", which a browser sends to no server. */
export function seatLink(id: string, token: string): string {
  return `${location.origin}/drafts/${id}#seat=${token}`;
}

export function linkedToken(): string | undefined {
  return /^#seat=(\w+)$/.exec(location.hash)?.[1];
}

/** The `params` of a call about a table. */
export function at<Path extends { id: string }>(path: Path): { path: Path; header: { "x-seat-token"?: string } } {
  return { path, header: { "x-seat-token": tokenFor(path.id) } };
}
