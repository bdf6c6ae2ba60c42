// Finds the drafts and leagues that wait for the visitor.
import type { LeagueSummary } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { mySeats, tableParams } from "../drafts/my-seats.ts";

/** The most tables, and the most entered leagues, that the front page looks into. */
const LOOKED_AT = 5;
const SOON_MS = 7 * 86_400_000;

export interface Task {
  href: string;
  what: string;
  where: string;
  /** When it is due. */
  time?: string | null;
}

/** A table or a league that cannot be read, such as a deleted one, waits for nobody. */
const orNone = <Item>(loading: Promise<Item>): Promise<Item[]> =>
  loading.then(
    (item) => [item],
    () => [],
  );

export async function draftTasks(isSignedIn: boolean): Promise<Task[]> {
  const saved = isSignedIn ? await dataOf(api.GET("/drafts", { params: { query: { limit: 100 } } })) : [];
  const asGuest = mySeats().filter(({ id }) => !saved.some((table) => table.id === id));
  const open = [
    ...saved.filter(({ status }) => status !== "finished").slice(0, LOOKED_AT),
    ...asGuest.slice(0, LOOKED_AT),
  ];
  const tables = await Promise.all(
    open.map(({ id }) => orNone(dataOf(api.GET("/drafts/{id}", { params: tableParams({ id }) })))),
  );
  return tables.flat().flatMap(({ id, name, status, prompts, you }) => {
    if (status === "finished") return [];
    const lobby = you.isHost ? "Start the draft" : "The draft is about to start";
    const what =
      status === "lobby" ? lobby : status === "running" && prompts.length > 0 ? "Your pick" : "Back to the draft";
    return { href: `/drafts/${id}`, what, where: name };
  });
}

/** Lists the leagues whose entries close, or which end, within a week. */
export async function leagueTasks(): Promise<Task[]> {
  const [own, open, stamps] = await Promise.all([
    dataOf(api.GET("/leagues")),
    dataOf(api.GET("/explore/leagues")),
    dataOf(api.GET("/stamps", { params: { query: { limit: 100 } } })),
  ]);
  const ids = stamps.flatMap(({ league }) => (league?.name ? league.id : [])).slice(0, LOOKED_AT);
  const entered = await Promise.all(
    ids.map((id) => orNone(dataOf(api.GET("/leagues/{id}", { params: { path: { id } } })))),
  );
  const leagues: LeagueSummary[] = [...own, ...entered.flat(), ...open.filter((league) => league.open)];
  return [...new Map(leagues.map((league) => [league.id, league])).values()].flatMap(
    ({ id, name, state, startsAt, endsAt, lateEntries }) => {
      const time = state === "upcoming" ? startsAt : endsAt;
      if (state === "ended" || !time || Date.parse(time) - Date.now() > SOON_MS) return [];
      const what = state === "running" ? "The league ends" : lateEntries ? "The league starts" : "Entries close";
      return { href: `/leagues/${id}`, what, where: name, time };
    },
  );
}
