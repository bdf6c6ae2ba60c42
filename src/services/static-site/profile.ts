// Reads a static site's title and other settings from its site.json and from DeckLock's pelicanconf.py.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { readSettingsFile } from "../../adapters/store/input-file.ts";
import { decodeText } from "../../core/text/decode.ts";
import { Failure } from "../../core/text/failure.ts";
import { readJson } from "../../core/text/json.ts";

export const PROFILE_FILE = "site.json";

export interface Profile {
  title: string;
  author: string;
  /** The welcome text, in Markdown. */
  welcome: string;
  /** Whether each game is enabled, by game id. A game that is not listed is enabled. */
  games: Partial<Record<string, boolean>>;
  /** The folder that holds the decks. */
  content: string;
}

/** Reads a static site's profile. `folder` may be a whole DeckLock project, whose settings say where its content is. */
export async function readProfile(folder: string, gameIds: readonly string[]): Promise<Profile> {
  const defaults: Profile = { title: "Our decks", author: "", welcome: "", games: {}, content: folder };
  const profile = { ...defaults, ...(await deckLockProfile(folder, gameIds)) };
  const file = join(folder, PROFILE_FILE);
  if (!existsSync(file)) return profile;

  const advice = 'Write the settings like {"title": "Our decks"}.';
  const { value, diagnostics } = readJson(await readSettingsFile(file), advice);
  if (diagnostics[0]) throw new Failure(`${file}:${diagnostics[0].line}: ${diagnostics[0].message}`);
  const schema = z.strictObject({
    title: z.string().trim().min(1),
    author: z.string(),
    welcome: z.string(),
    games: z.strictObject(Object.fromEntries(gameIds.map((id) => [id, z.boolean().optional()]))),
  });
  const { data, error } = schema.partial().safeParse(value.json);
  if (data) return { ...profile, ...data, games: { ...profile.games, ...data.games } };
  const faults = error.issues.map((issue) => {
    const line = value.lineOf([...issue.path, ...("keys" in issue ? issue.keys.slice(0, 1) : [])]);
    return `${file}:${line}: ${[...issue.path, issue.message].join(": ")}.`;
  });
  throw new Failure(`${faults.join(" ")} The settings are title, author, welcome and games (${gameIds.join(", ")}).`);
}

async function deckLockProfile(folder: string, gameIds: readonly string[]): Promise<Partial<Profile>> {
  for (const project of [folder, join(folder, "..")]) {
    const file = join(project, "pelicanconf.py");
    if (!existsSync(file)) continue;
    const values = parseAssignments(decodeText(await readSettingsFile(file)));
    const text = (name: string): string | undefined => parsePythonString(values.get(name) ?? "");
    const content = join(project, text("PATH") ?? ".");
    if (project !== folder && resolve(content) !== resolve(folder)) continue;
    const isOn = (id: string): boolean =>
      (values.get("PLUGINS")?.includes(id) ?? true) && values.get(`${id.toUpperCase()}_ENABLED`) !== "False";
    return {
      ...(text("SITENAME") && { title: text("SITENAME") }),
      author: text("AUTHOR") ?? "",
      welcome: text("WELCOME_MESSAGE") ?? "",
      games: Object.fromEntries(gameIds.map((id) => [id, isOn(id)])),
      content: project === folder && existsSync(content) ? content : folder,
    };
  }
  return {};
}

/** Returns the source text of each simple assignment in a Python file. The file is never executed. */
function parseAssignments(python: string): Map<string, string> {
  const assignment =
    /^([A-Z_]+) *= *u?("""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\[[^\]]*\]|\w+)/gm;
  return new Map(
    [...python.matchAll(assignment)].map(([, name = "", value = ""]) => [
      name,
      value.startsWith("[") ? value.replace(/#.*/g, "") : value,
    ]),
  );
}

function parsePythonString(source: string): string | undefined {
  const inside = /^("""|'''|"|')(.*)\1$/s.exec(source)?.[2];
  return inside?.replace(/\\([n\\'"])/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped)).trim();
}
