// Compares many live draft tables on a real server to one table alone.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import WebSocket from "ws";
import type { ShownTable } from "../src/services/drafts/view.ts";
import { sampleList } from "./draft.bench.ts";
import { startDeckwright } from "./load.ts";
import { type Figure, formatTime, type Setup } from "./measure.ts";

const TABLES = 200;
const SEATS = 8;
/** The average time that a player takes over a pick. This is a fast table. */
const THINK_MS = 8_000;
const RUN_MS = 30_000;

export default async function tables({ home }: Setup): Promise<Figure[]> {
  const list = await sampleList(home);
  const server = await startDeckwright({ DECKWRIGHT_HOME: home, DECKWRIGHT_TRUSTED_PROXIES: "127.0.0.1" });
  const megabytes = (): number => Number(execFileSync("ps", ["-o", "rss=", "-p", String(server.pid)])) / 1024;
  try {
    const alone = await pickTimes([await seat(server.url, list, 0)], 400, 10_000);
    const before = megabytes();
    const all: Player[][] = [];
    while (all.length < TABLES) all.push(await seat(server.url, list, all.length + 1));
    const crowded = await pickTimes(all, THINK_MS, RUN_MS);
    const after = megabytes();
    const latency = (name: string, share: number, atMost: number): Figure => ({
      name: `${name} pick with ${TABLES} tables / median pick at one`,
      measured: `${formatTime(quantile(crowded, share))} / ${formatTime(quantile(alone, 0.5))}, ${Math.round(crowded.length / (RUN_MS / 1000))} picks a second`,
      value: quantile(crowded, share) / quantile(alone, 0.5),
      unit: "×",
      goal: { atMost },
    });
    const memory = `${Math.round(after)} / ${Math.round(before)} MB`;
    return [
      latency("median", 0.5, 3),
      latency("99th-percentile", 0.99, 30),
      { name: `memory with ${TABLES} tables / with one`, measured: memory, value: after / before, unit: "×" },
    ];
  } finally {
    await server.stop();
  }
}

interface Player {
  socket: WebSocket;
  table?: ShownTable;
}

/** Starts a table of eight players. Each table's requests appear to come from a different IP address. */
async function seat(url: string, list: string, number: number): Promise<Player[]> {
  const from = { "x-forwarded-for": `10.0.${number >> 8}.${number & 255}` };
  async function post(path: string, body: object, token?: string): Promise<{ token: string; table: ShownTable }> {
    const headers = { ...from, "content-type": "application/json", ...(token && { "x-seat-token": token }) };
    const response = await fetch(`${url}/api/v1/drafts${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(await response.text());
    return ((await response.json()) as { data: never }).data;
  }
  const { token, table } = await post("", { list, seats: SEATS, player: "Host" });
  const tokens = [token];
  while (tokens.length < SEATS)
    tokens.push((await post(`/${table.id}/seats`, { name: `Seat ${tokens.length}` })).token);
  await post(`/${table.id}/start`, {}, token);
  return Promise.all(
    tokens.map(async (token) => {
      const socket = new WebSocket(`${url.replace("http", "ws")}/api/v1/drafts/${table.id}/socket`, { headers: from });
      const player: Player = { socket };
      socket.on("message", (data) => {
        const message = JSON.parse(String(data)) as { type: string; table?: ShownTable; message?: string };
        if (message.type === "refused") throw new Error(message.message);
        if (message.type === "ack") socket.emit("ack");
        player.table = message.table ?? player.table;
      });
      await once(socket, "open");
      socket.send(JSON.stringify({ type: "hello", token }));
      await once(socket, "message");
      return player;
    }),
  );
}

/** Measures the time from sending each pick to its acknowledgement. */
async function pickTimes(tables: Player[][], thinkMs: number, runMs: number): Promise<number[]> {
  const times: number[] = [];
  const end = performance.now() + runMs;
  async function play(player: Player): Promise<void> {
    for (
      let pause = Math.random() * thinkMs;
      performance.now() + pause < end;
      pause = (0.5 + Math.random()) * thinkMs
    ) {
      await setTimeout(pause);
      const prompt = player.table?.prompts[0];
      if (prompt?.type !== "pick") continue;
      const start = performance.now();
      player.socket.send(
        JSON.stringify({ type: "act", action: { type: "pick", prompt: prompt.id, picks: [prompt.pack[0]?.id] } }),
      );
      await once(player.socket, "ack");
      times.push(performance.now() - start);
    }
  }
  await Promise.all(tables.flat().map(play));
  for (const { socket } of tables.flat()) socket.close();
  return times.sort((a, b) => a - b);
}

function quantile(sorted: readonly number[], share: number): number {
  return sorted[Math.floor(sorted.length * share)] ?? Number.NaN;
}
