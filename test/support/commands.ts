/** Lists every command by its full name, with the arguments and flags that its help shows. */
export function commandsOf(command, parents = []) {
  const path = [...parents, command.name()];
  const takes = [
    ...command.registeredArguments.map((argument) => {
      const name = `${argument.name()}${argument.variadic ? "..." : ""}`;
      return argument.required ? `<${name}>` : `[${name}]`;
    }),
    ...command.options.map(({ flags, mandatory }) => (mandatory ? `${flags} (required)` : flags)),
  ];
  return Object.assign({ [path.join(" ")]: takes }, ...command.commands.map((child) => commandsOf(child, path)));
}
