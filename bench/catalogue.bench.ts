// Compares whole commands to a process that only unzips and parses the same bulk file.
import { CLI, type Figure, formatTime, median, type ProcessCost, runNode, type Setup } from "./measure.ts";

const ROUNDS = 5;

// Chunks of 48 KB are the fastest. With 256 KB this takes over twice as long.
const UNZIP_AND_PARSE = `let rest = "";
  fs.createReadStream(process.argv[1]).pipe(zlib.createGunzip({ chunkSize: 48 * 1024 })).setEncoding("utf8").on("data", (chunk) => {
    const lines = (rest + chunk).split("\\n");
    rest = lines.pop();
    for (const line of lines) JSON.parse(line);
  });`;

export default function catalogue({ bulkFile, home }: Setup): Figure[] {
  const commands = {
    baseline: ["--eval", UNZIP_AND_PARSE, bulkFile],
    import: [CLI, "cards", "import", bulkFile],
    search: [CLI, "cards", "search", 'o:"draw a card" t:instant'],
    verify: [CLI, "verify", "examples/decks/mono-red-burn.txt", "--main-budget", "1000", "--sideboard-budget", "1000"],
  };
  type Name = keyof typeof commands;
  // The commands take turns, so that other load on the machine slows them all equally.
  const rounds = Array.from(
    { length: ROUNDS },
    () => new Map(Object.entries(commands).map(([name, args]) => [name, runNode(args, home)])),
  );
  const costs = (name: Name): ProcessCost[] => rounds.flatMap((round) => round.get(name) ?? []);
  const time = (name: Name): number => median(costs(name).map(({ milliseconds }) => milliseconds));

  const figures = (name: Name, timeGoal: number, megabytes: number): Figure[] => [
    {
      name: `${name} time / unzip and parse`,
      measured: `${formatTime(time(name))} / ${formatTime(time("baseline"))}`,
      value: time(name) / time("baseline"),
      unit: "×",
      goal: { atMost: timeGoal },
    },
    {
      name: `${name} memory`,
      measured: "highest peak",
      value: Math.max(...costs(name).map(({ peakMegabytes }) => peakMegabytes)),
      unit: " MB",
      goal: { atMost: megabytes },
    },
  ];
  return [...figures("import", 3, 700), ...figures("verify", 0.2, 200), ...figures("search", 0.2, 200)];
}
