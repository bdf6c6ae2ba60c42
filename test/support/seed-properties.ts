import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.DECKWRIGHT_TEST_SEED ?? 1993) });
