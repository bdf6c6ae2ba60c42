// Reads a request's JSON, limiting its size, depth and number of values, and the total size of large bodies in memory.
import type { Readable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { errorCodes, type FastifyRequest, type FastifySchemaCompiler } from "fastify";
import { validatorCompiler } from "fastify-type-provider-zod";
import type { z } from "zod";
import { JsonMeter } from "../../../core/text/json-bounds.ts";
import { newGate } from "../../../services/event-loop/gates.ts";
import { parseInTurns } from "../../../services/event-loop/json-in-turns.ts";
import { nextStep, runSteps } from "../../../services/event-loop/turns.ts";
import { invalid, Refusal } from "../../../services/refusal.ts";
import type { Routes } from "./context.ts";

/** A body up to this size is accepted however many large bodies are in memory. */
const SMALL_BYTES = 64 * 1024;
const PARSED_AT_ONCE_BYTES = 1024 * 1024;
const MAX_HELD_MEGABYTES = 48;
/** Listing every fault of a body with more values than this could take seconds. */
const MANY_VALUES = 5000;

const withManyValues = new WeakSet<object>();
/** Large bodies are parsed one at a time, because parsing takes several times a body's size in memory. */
const largeParses = newGate(1);

/** Adds bytes of one body to the total in memory. Returns false if there is no room for them. */
type Hold = (bytes: number) => boolean;

/** Replaces Fastify's body parsers with one that accepts only JSON, within the limits. */
export function readJsonBodies(api: Routes): void {
  const parseJson = api.getDefaultJsonParser("error", "error");
  const holds = new WeakMap<FastifyRequest, Hold>();
  let allHeld = 0;

  api.addHook("preParsing", (request, reply, payload, done) => {
    if (request.method === "GET") return done(null, payload);
    let held = 0;
    const release = (): void => {
      allHeld -= held;
      held = 0;
    };
    const { socket } = request;
    const finish = (): void => {
      release();
      socket.off("close", finish);
    };
    reply.raw.once("close", finish);
    holds.set(request, (bytes) => {
      // A reply that waits behind another on its connection is not told when the connection closes.
      if (held === 0) socket.once("close", finish);
      held += bytes;
      allHeld += bytes;
      const hasRoom = allHeld <= MAX_HELD_MEGABYTES * 2 ** 20 && !socket.destroyed;
      if (!hasRoom) release();
      return hasRoom;
    });
    done(null, payload);
  });

  api.removeAllContentTypeParsers();
  api.addContentTypeParser("application/json", async (request: FastifyRequest, payload: Readable) => {
    const meter = new JsonMeter();
    const chunks = await receive(request, payload, meter, holds.get(request) as Hold);
    // Many clients send the JSON content type with every request, even one with no body.
    if (chunks.length === 0) return undefined;
    const bytes = chunks.reduce((sum, { length }) => sum + length, 0);
    if (bytes > SMALL_BYTES) await nextStep();
    const body = await (bytes > PARSED_AT_ONCE_BYTES
      ? largeParses.run(1, () => parseLargeBody(chunks))
      : new Promise((resolve, reject) => {
          const text = Buffer.concat(chunks.splice(0)).toString();
          parseJson(request, text, (error, json) => (error ? reject(error) : resolve(json)));
        }));
    if (meter.values > MANY_VALUES) withManyValues.add(body as object);
    if (bytes > SMALL_BYTES) await nextStep();
    return body;
  });
}

/** Parses in short turns, and refuses the same bodies as Fastify's own parser. It empties `chunks` to free them early. */
async function parseLargeBody(chunks: Buffer[]): Promise<unknown> {
  function* decode(): Generator<void, string> {
    const decoder = new StringDecoder();
    let text = "";
    for (const chunk of chunks.splice(0)) {
      text += decoder.write(chunk);
      yield;
    }
    return text + decoder.end();
  }
  const text = await runSteps(decode());
  const body = await parseInTurns(text.startsWith("\ufeff") ? text.slice(1) : text).catch(() => undefined);
  if (body === undefined || setsPrototype(body)) throw new errorCodes.FST_ERR_CTP_INVALID_JSON_BODY();
  return body;
}

/** Whether parsed JSON has a key that could change a prototype if the data were merged into another object. */
function setsPrototype(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (Object.hasOwn(value, "__proto__")) return true;
  if (Object.hasOwn(value, "constructor") && Object.hasOwn(Object(value.constructor), "prototype")) return true;
  return Object.values(value).some(setsPrototype);
}

// A refused body is still read to its end, and dropped, because a disconnected client would not see the refusal.
function receive(request: FastifyRequest, payload: Readable, meter: JsonMeter, hold: Hold): Promise<Buffer[]> {
  const { bodyLimit } = request.routeOptions;
  return new Promise((resolve, reject) => {
    if (Number(request.headers["content-length"]) > bodyLimit) throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
    const chunks: Buffer[] = [];
    let bytes = 0;
    let refusal: Refusal | undefined;
    payload.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > bodyLimit) {
        chunks.length = 0;
        payload.removeAllListeners("data");
        return reject(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE());
      }
      refusal ??= excessIn(meter, chunk) ?? (bytes <= SMALL_BYTES || hold(chunk.length) ? undefined : busy());
      if (refusal) chunks.length = 0;
      else append(chunks, chunk);
    });
    payload.on("end", () => (refusal ? reject(refusal) : resolve(chunks)));
    payload.on("error", () => reject(invalid([{ path: [], message: "It did not arrive whole." }], "body")));
  });
}

// Tiny chunks are joined, because each Buffer has a fixed cost in memory.
function append(chunks: Buffer[], chunk: Buffer): void {
  const last = chunks.at(-1);
  if (last && last.length < 1024) chunks[chunks.length - 1] = Buffer.concat([last, chunk]);
  else chunks.push(chunk);
}

function excessIn(meter: JsonMeter, chunk: Buffer): Refusal | undefined {
  const excess = meter.read(chunk);
  return excess === undefined ? undefined : invalid([{ path: [], message: `Its JSON may ${excess}.` }], "body");
}

function busy(): Refusal {
  const message = `The server is busy: it holds at most ${MAX_HELD_MEGABYTES} MB of large requests at once. Try again shortly.`;
  return new Refusal("throttled", message, { retryAfterMs: 5000 });
}

/** Validates by a route's zod schema. In a body with many values, checking stops at the first wrong type. */
export const boundedValidator: FastifySchemaCompiler<z.ZodType> = (route) => {
  const validate = validatorCompiler(route);
  return (data) => {
    if (!withManyValues.has(data)) return validate(data);
    const { data: value, error } = route.schema.safeParse(data, {
      abortEarly: true,
    } as z.core.ParseContext<z.core.$ZodIssue>);
    const issues = error?.issues.map(({ path, message }) => ({ path: path.map(String), message }));
    return issues ? { error: invalid(issues, "body") } : { value };
  };
};
