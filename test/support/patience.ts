/**
 * How long a test waits for one thing to happen, such as a page loading or another process answering. It is enough
 * with every core busy. A test that needs more has found a race, or should name the slow work that it waits for.
 */
export const WAIT_MS = 15_000;
