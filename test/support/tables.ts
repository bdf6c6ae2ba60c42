// Players at a live table: over HTTP, and over a real WebSocket.
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import WebSocket from "ws";
import { callerAt } from "./instance.ts";
import { WAIT_MS } from "./patience.ts";

export const guestAt = (url, token) => callerAt(url, token ? { "x-seat-token": token } : {});

/** Opens a draft table with the starter cube, and seats `names` in order. The first name is the host. */
export async function openTable(url, names, options = {}) {
  const source = options.list ? {} : { example: "starter-cube" };
  const opened = await guestAt(url).post("/drafts", { ...source, player: names[0], shuffleSeats: false, ...options });
  expect(opened.body).toHaveProperty("data");
  const path = `/drafts/${opened.data.table.id}`;
  const tokens = [opened.data.token];
  for (const name of names.slice(1)) tokens.push((await guestAt(url).post(`${path}/seats`, { name })).data.token);
  return { path, tokens, players: tokens.map((token) => guestAt(url, token)) };
}

/** Builds a pick that takes the first cards of the pack and uses no effect. */
export function firstPick({ prompts: [{ type, id, pack, picks, burns, blind }] }) {
  if (type === "choice") return { type, prompt: id };
  const ids = pack.map(({ id }) => id);
  return {
    type,
    prompt: id,
    picks: ids.splice(0, Math.max(0, picks - blind)),
    burns: blind ? [] : ids.slice(0, burns),
  };
}

/** Settings that make each mode with a board last only a few turns for two players. */
export const SHORT_BOARDS = {
  winston: { packs: 1, packSize: 4 },
  winchester: { packs: 1, packSize: 3 },
  grid: { modeSettings: { grids: 6 } },
  rochester: { packs: 1, packSize: 2 },
  rotisserie: { modeSettings: { picks: 2 } },
  housman: { modeSettings: { rounds: 2, swaps: 1 } },
  minesweeper: { modeSettings: { grids: 1, picks: 2 } },
  solomon: { modeSettings: { rounds: 2 } },
  auction: { packs: 1, packSize: 4 },
  "team-sealed": { packs: 1, modeSettings: { teams: 1 } },
};

export async function pickToTheEnd(path, players) {
  for (let isOver = false; !isOver; ) {
    for (const player of players) {
      let table = (await player.get(path)).data;
      while (table.prompts.length > 0) table = (await player.post(`${path}/actions`, firstPick(table))).data;
      isOver = table.status === "finished";
    }
  }
}

export const socketTo = (url, path, options) =>
  new WebSocket(`${url.replace("http", "ws")}/api/v1${path}/socket`, options);

/** Opens a socket and sends "hello". `next(type)` returns the oldest unread message of that type. */
export async function connect(url, path, token, options) {
  const socket = socketTo(url, path, options);
  onTestFinished(() => socket.terminate());
  const messages = [];
  socket.on("message", (data) => messages.push(JSON.parse(data)));
  await once(socket, "open");
  const closed = once(socket, "close").then(([code]) => code);
  const send = (message) => socket.send(JSON.stringify(message));
  send({ type: "hello", token });
  const next = (type) =>
    vi.waitFor(
      () => {
        const at = messages.findIndex((message) => message.type === type);
        if (at < 0) throw new Error(`No ${type} message has come.`);
        return messages.splice(at, 1)[0];
      },
      { timeout: WAIT_MS, interval: 5 },
    );
  return { socket, closed, send, next };
}
