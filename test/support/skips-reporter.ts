// Says why tests were skipped, and fails the run for it when DECKWRIGHT_TEST_NO_SKIPS is set.
export default class SkipsReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    if (skipped.length === 0) return;
    console.error(
      `${skipped.length} tests were skipped. Some need ../shared beside the checkout, Chromium on PATH, a PostgreSQL server at DECKWRIGHT_TEST_POSTGRES, or Linux.`,
    );
    if (process.env.DECKWRIGHT_TEST_NO_SKIPS) process.exitCode = 1;
  }
}
