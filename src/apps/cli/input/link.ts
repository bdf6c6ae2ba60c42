import type { ListKind } from "../../../adapters/sources/links/link-site.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import { runJobHere } from "../../../services/context.ts";
import { withDatabase } from "../../../services/instance.ts";
import { followLink, type LinkContext } from "../../../services/links/links.ts";
import { readSettings } from "../../../services/settings.ts";

/** Fetches the deck or cube list that a link points to. */
export async function fetchList(link: URL, kind: ListKind): Promise<string> {
  const settings = readSettings();
  const linker: LinkContext = {
    settings,
    catalogue: await openCatalogueLazily(),
    runJob: runJobHere,
    withDatabase: (use) => withDatabase(settings, use),
  };
  return (await followLink(linker, link, kind)).list;
}
