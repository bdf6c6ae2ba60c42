// A web worker in which bots draft a cube. It is apart from the other worker because it holds the bots' large model.
import { draftWithBots } from "../../../core/draft/bot-drafts.ts";

addEventListener(
  "message",
  ({ data: [, cube, options] }: MessageEvent<["bots", ...Parameters<typeof draftWithBots>]>) => {
    try {
      postMessage({ result: draftWithBots(cube, options) });
    } catch (error) {
      postMessage({ failure: (error as Error).message });
    }
  },
);
