/** Windows has no `sh`, file modes or `/dev`, and one process cannot send another a signal that it can handle. */
export const isWindows = process.platform === "win32";

/** The exit code of a program that is sent SIGTERM and handles it. On Windows, it is simply killed. */
export const CODE_AFTER_SIGNAL = isWindows ? null : 0;
