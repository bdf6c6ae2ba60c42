import { type Command, InvalidArgumentError } from "commander";
import { readInput } from "../../../adapters/store/input-file.ts";
import type { Database } from "../../../adapters/store/schema.ts";
import { decodeText } from "../../../core/text/decode.ts";
import { listed, quoted } from "../../../core/text/words.ts";
import { SCOPES, type Scope } from "../../../services/accounts/scopes.ts";
import { readSettings } from "../../../services/settings.ts";
import { addCommand, JSON_OPTION } from "../help.ts";
import { print, printJson, printMessage } from "../terminal.ts";

interface PasswordOptions {
  password?: string;
  json?: boolean;
}

const PASSWORD_OPTION = ["--password <text>", 'the password, or "-" to read it; without it, one is made'] as const;

export function addAccountCommands(program: Command): void {
  const users = addCommand(program, "user", "add or remove an account, or reset its password", "user add organiser");
  addCommand(users, "add <name>", "add an account", "user add organiser")
    .option(...PASSWORD_OPTION)
    .option(...JSON_OPTION)
    .action(async (name: string, options: PasswordOptions) => {
      const { addUser } = await import("../../../services/accounts/users.ts");
      await withPassword(name, options, `Added ${name}.`, (db, password) => addUser(db, name, password));
    });

  addCommand(
    users,
    "password <name>",
    "set a new password, and sign the user out everywhere",
    "user password organiser",
  )
    .option(...PASSWORD_OPTION)
    .option(...JSON_OPTION)
    .action(async (name: string, options: PasswordOptions) => {
      const { setPassword, userNamed } = await import("../../../services/accounts/users.ts");
      await withPassword(name, options, `Changed the password of ${name}.`, async (db, password) =>
        setPassword(db, await userNamed(db, name), password),
      );
    });

  addCommand(users, "remove <name>", "delete an account and everything that it owns, for good", "user remove player")
    .option(...JSON_OPTION)
    .action(async (name: string, { json }: { json?: boolean }) => {
      const [{ removeUser }, { userNamed }] = await Promise.all([
        import("../../../services/account-deletion.ts"),
        import("../../../services/accounts/users.ts"),
      ]);
      await withInstanceDatabase(async (db) => removeUser(db, await userNamed(db, name)));
      if (json) printJson({ name });
      else print([`Removed ${name}.`]);
    });

  const keys = addCommand(program, "key", "make an API key", "key create --user organiser --scopes decks:read");
  addCommand(
    keys,
    "create",
    "make an API key and print it",
    "key create --user organiser --scopes decks:read,decks:write",
  )
    .requiredOption("--user <name>", "the account that the key acts for")
    .requiredOption("--scopes <list>", `what it may do, from ${SCOPES.join(", ")}`, scopeList)
    .option("--name <text>", "what the key is for")
    .option(...JSON_OPTION)
    .action(async (options: { user: string; scopes: Scope[]; name?: string; json?: boolean }) => {
      const [{ createKey }, { userNamed }] = await Promise.all([
        import("../../../services/accounts/keys.ts"),
        import("../../../services/accounts/users.ts"),
      ]);
      const made = await withInstanceDatabase(async (db) => createKey(db, await userNamed(db, options.user), options));
      if (options.json) return printJson(made);
      print([made.key]);
      printMessage("note", "Keep the key now. It cannot be shown again.");
    });
}

/** Stores the given password, or a generated one, and prints the outcome. Only a generated password is printed. */
async function withPassword(
  name: string,
  { password: given, json }: PasswordOptions,
  outcome: string,
  store: (db: Database, password: string) => Promise<unknown>,
): Promise<void> {
  const { newPassword } = await import("../../../services/accounts/passwords.ts");
  const password =
    given === "-" ? decodeText(await readInput("-", 4096)).replace(/\r?\n$/, "") : (given ?? newPassword());
  await withInstanceDatabase((db) => store(db, password));
  if (json) printJson({ name, ...(given === undefined && { password }) });
  else print([outcome, ...(given === undefined ? [`Password: ${password}`] : [])]);
}

async function withInstanceDatabase<Result>(use: (db: Database) => Promise<Result>): Promise<Result> {
  const { withDatabase } = await import("../../../services/instance.ts");
  return withDatabase(readSettings(), use);
}

function scopeList(list: string): Scope[] {
  return list.split(",").map((name) => {
    const scope = SCOPES.find((each) => each === name.trim());
    if (!scope) throw new InvalidArgumentError(`${quoted(name)} is no scope. Choose from ${listed(SCOPES)}.`);
    return scope;
  });
}
