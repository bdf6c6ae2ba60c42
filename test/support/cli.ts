// Runs the built command line as a user would.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** Some side files are not on Scryfall, so a sync with a fake would otherwise ask the real hosts for them. */
const NO_SIDE_FILES = Object.fromEntries(
  ["SETS", "TAGS", "RULINGS", "BOOSTERS", "NAMES", "COMBOS", "ART"].map((kind) => [`DECKWRIGHT_${kind}_URL`, "off"]),
);

/**
 * Starts the command line, offline unless `scryfall` is the address of a fake. `shell` is a line to run first in the same
 * `sh` (not on Windows). `bin` is an installed copy to run instead of the checkout's.
 */
export function startCli(args, { home, scryfall, input = "", env = {}, shell, bin } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DECKWRIGHT_|DATABASE_URL|NODE_ENV)/.test(name));
  const network = scryfall ? { DECKWRIGHT_SCRYFALL_URL: scryfall } : { DECKWRIGHT_OFFLINE: "1" };
  const command = [
    ...(shell ? ["sh", "-c", `${shell}; exec "$@"`, "sh"] : []),
    ...(bin ? [bin] : [process.execPath, BIN]),
    ...args,
  ];
  const child = spawn(command[0], command.slice(1), {
    env: { ...Object.fromEntries(inherited), ...NO_SIDE_FILES, DECKWRIGHT_HOME: home, ...network, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
  return { child, output, ended };
}

export const runCli = (args, options) => startCli(args, options).ended;

export async function runJson(args, options) {
  const result = await runCli([...args, "--json"], options);
  return { ...result, json: JSON.parse(result.stdout) };
}

/** Starts `deckwright serve`. Tests poll, so the anonymous rate limit is raised unless `options.env` sets it. */
export async function startServer(options, args = []) {
  const env = { DECKWRIGHT_RATE_LIMIT_ANONYMOUS: "1000000", ...options.env };
  const { child, output, ended } = startCli(["serve", "--port", "0", ...args], { ...options, env });
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", () => resolve(/http:\S+/.exec(output.stdout)?.[0]));
    ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  return {
    url,
    output,
    get: async (path) => (await fetch(url + path)).json(),
    post: (path, body) =>
      fetch(url + path, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: typeof body === "string" ? body : JSON.stringify(body),
      }),
    kill() {
      child.kill("SIGKILL");
      return ended;
    },
    stop() {
      child.kill("SIGTERM");
      return ended;
    },
  };
}
