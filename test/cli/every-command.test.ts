// What holds for the whole command line. The commands are found by walking it, so a new one is covered at once.
import { once } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { newProgram } from "../../src/apps/cli/program.ts";
import { Failure } from "../../src/core/text/failure.ts";
import { withDatabase } from "../../src/services/instance.ts";
import { runCli, startCli } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";
import { settingsOf } from "../support/instance.ts";
import { isWindows } from "../support/platform.ts";

const BURN = "examples/decks/mono-red-burn.txt";
const CUBE = "examples/cubes/starter-cube.txt";

const walk = (command) => [command, ...command.commands.flatMap(walk)];
const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());

/** The words of the example in a command's help, as a shell would pass them. */
function exampleOf(command) {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const [, line = ""] = /\nExample:\n {2}deckwright (.*?)(?: > \S+)?\n$/.exec(help) ?? [];
  return [...line.matchAll(/'(.*?)'|"(.*?)"|(\S+)/g)].map(([, single, double, bare]) => single ?? double ?? bare);
}

const COMMANDS = walk(newProgram()).map((command) => ({
  name: nameOf(command),
  example: exampleOf(command),
  takesFile: /<(file|stamp|before)>/.test(command.usage()),
  takesPort: command.options.some(({ long }) => long === "--port"),
  isGroup: command.commands.length > 0,
}));

/** In this process, which is quick. A `Failure` is what main.ts shows without a stack; anything else is thrown. */
async function failureOf(args, home) {
  const env = { DECKWRIGHT_HOME: home, DATABASE_URL: "", DISCORD_TOKEN: "" };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  for (const stream of [process.stdout, process.stderr]) vi.spyOn(stream, "write").mockReturnValue(true);
  try {
    await newProgram().parseAsync(args, { from: "user" });
    return undefined;
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  } finally {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    process.exitCode = undefined;
  }
}

const isPath = (word) => /^(decks|public|[\w.-]+\.[a-z]+)$/.test(word);
const withPaths = (example, pathFor) => example.map((word) => (isPath(word) ? pathFor(word) : word));

it.each(COMMANDS)("$name --help has an example that parses", ({ name, example }) => {
  const program = newProgram();
  const reached = [];
  for (const command of walk(program).filter(({ commands }) => commands.length === 0)) {
    command.action(() => void reached.push(`${nameOf(command)} `));
  }
  program.parse(example, { from: "user" });
  expect(reached).toEqual([expect.stringMatching(`^${name} `)]);
});

describe("a clear failure, and no stack trace, comes of", () => {
  it.each(COMMANDS.filter(({ takesFile }) => takesFile))(
    "a missing file or a folder, for $name",
    async ({ example }) => {
      const home = newFolder();
      await withDatabase(settingsOf({ home }), async () => {});
      for (const path of [join(home, "no", "such.txt"), newFolder()]) {
        expect(
          await failureOf(
            withPaths(example, () => path),
            home,
          ),
        ).toContain(path);
      }
    },
  );

  it.each(COMMANDS.filter(({ isGroup }) => !isGroup))("a home that cannot be made, for $name", async ({ example }) => {
    const folder = newFolder();
    mkdirSync(join(folder, "decks"));
    const args = withPaths(example, (word) => (/\.(txt|cod|dek)$/.test(word) ? BURN : join(folder, word)));
    const failure = await failureOf(args, join(newFile("file", ""), "home"));
    // Only this one has no use for a home.
    expect(failure === undefined).toBe(example.join(" ").startsWith("site init"));
  });

  it.each(COMMANDS.filter(({ takesPort }) => takesPort))("a busy port, for $name", async ({ example }) => {
    const busy = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => busy.close());
    await once(busy, "listening");
    const args = [...withPaths(example, newFolder), "--port", String(busy.address().port)];
    const { code, stderr } = await runCli(args, { home: newFolder() });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/error: Cannot listen .* in use\. [^\n]*\n$/)]);
  });

  it.runIf(existsSync("/dev/full"))("a full disk under the output", async () => {
    const { code, stderr } = await runCli(["hash", BURN], { home: newFolder(), shell: "exec >/dev/full" });
    expect([code, stderr]).toEqual([1, "error: Cannot write the output: the disk is full.\n"]);
  });
});

describe("a command", () => {
  it("ends quietly when its output is closed", async () => {
    const { child, ended } = startCli(
      ["cube", "packs", CUBE, "--count", "1000000000", "--with-replacement", "--seed", "1"],
      { home: newFolder() },
    );
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: "" });
  });

  it("finishes its work when its notes are closed", async () => {
    const out = newFolder();
    const { child, ended } = startCli(["site", "build", "examples/decks", "--out", out, "--release"], {
      home: newFolder(),
    });
    child.stderr.destroy();
    expect([(await ended).code, existsSync(join(out, "index.html"))]).toEqual([0, true]);
  });

  it.skipIf(isWindows).each([
    [["serve", "--port", "0"], 0],
    [["site", "serve", "examples/decks", "--port", "0", "--release"], 0],
    [["cube", "packs", CUBE, "--count", "1000000000", "--with-replacement"], null],
  ])("ends on Ctrl-C with no stack trace: %j", async (args, code) => {
    const { child, ended } = startCli(args, { home: newFolder() });
    await once(child.stdout, "data");
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ code, stderr: expect.not.stringMatching(/^\s+at /m) });
  });
});

describe("escape codes", () => {
  const TERMINAL = `import { WriteStream } from "node:tty";
    const { hasColors, getColorDepth } = WriteStream.prototype;
    for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, hasColors, getColorDepth });`;
  const asTerminal = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(TERMINAL)}` };
  const plain = { TERM: "xterm-256color", CI: undefined, NO_COLOR: undefined, FORCE_COLOR: undefined };

  it.each([
    ["a pipe", {}, { colour: false, bar: false }],
    ["a terminal", asTerminal, { colour: true, bar: true }],
    ["a terminal with NO_COLOR", { ...asTerminal, NO_COLOR: "1" }, { colour: false, bar: true }],
    ["a dumb terminal", { ...asTerminal, TERM: "dumb" }, { colour: false, bar: false }],
  ])("on %s", async (_, env, expected) => {
    const { stdout, stderr } = await runCli(["draft", "simulate", CUBE], {
      home: newFolder(),
      env: { ...plain, ...env },
    });
    const codes = (stdout + stderr).split("\x1b").slice(1);
    expect({
      colour: codes.some((code) => /^\[\d+m/.test(code)),
      bar: codes.some((code) => code.startsWith("[K")),
    }).toEqual(expected);
  });
});
