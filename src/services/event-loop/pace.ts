// Long work that must stay on the event loop goes in short turns. Between any two turns, other requests are served.
const TURN_MS = 4;

export interface Pace {
  isTurnOver(): boolean;
  /** Waits behind all other work that is going in turns. */
  nextTurn(): Promise<void>;
  /** Waits for the next turn if this one is over. */
  pause(): Promise<void>;
}

const waiting: (() => void)[] = [];

/** The first turn begins at once, so short work never waits. */
export function newPace(): Pace {
  let end = performance.now() + TURN_MS;
  const pace: Pace = {
    isTurnOver: () => performance.now() > end,
    async nextTurn() {
      await new Promise<void>((resume) => {
        if (waiting.push(resume) === 1) setImmediate(resumeOne);
      });
      end = performance.now() + TURN_MS;
    },
    pause: async () => (pace.isTurnOver() ? pace.nextTurn() : undefined),
  };
  return pace;
}

/** Runs a generator to its end. It may be paused wherever it yields. */
export async function runSteps<Result>(steps: Iterator<void, Result>): Promise<Result> {
  const pace = newPace();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (pace.isTurnOver()) await pace.nextTurn();
  }
}

function resumeOne(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(resumeOne);
}
