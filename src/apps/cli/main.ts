#!/usr/bin/env node
import { CommanderError } from "commander";
import { fileErrorCause } from "../../adapters/store/file-errors.ts";
import { codeOf, Failure } from "../../core/text/failure.ts";
import { newProgram } from "./program.ts";
import { EXIT, printJson, tell } from "./terminal.ts";

const program = newProgram();

let wantsJson = false;
program.hook("preAction", (_, command) => {
  wantsJson = command.opts().json === true;
});

process.stdout.on("error", (error) => {
  // A reader such as `head` may close the pipe once it has seen enough.
  if (codeOf(error) === "EPIPE") process.exit();
  tell("error", `Cannot write the output: ${fileErrorCause(error)}.`);
  process.exit(EXIT.negative);
});
// The work goes on when nobody reads its notes.
process.stderr.on("error", () => {});

// Not awaited: the actions, which load later, import from this module's bundle and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.usage;
  } else if (error instanceof Failure) {
    tell("error", error.message);
    if (wantsJson) printJson({ error: true, diagnostics: [{ severity: "error", line: 0, message: error.message }] });
    process.exitCode = EXIT.negative;
  } else {
    throw error;
  }
});
