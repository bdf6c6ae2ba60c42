import { glanceAtCatalogue } from "../services/catalogue.ts";
import { followLink, type Linker } from "../services/links.ts";
import { readSettings } from "../services/settings.ts";
import { withDatabase } from "../services/site.ts";
import { workHere } from "../services/work/work.ts";
import type { ListKind } from "../sources/links/link-site.ts";

export async function fetchList(link: URL, kind: ListKind): Promise<string> {
  const settings = readSettings();
  const linker: Linker = {
    settings,
    catalogue: await glanceAtCatalogue(),
    work: workHere,
    withDatabase: (use) => withDatabase(settings, use),
  };
  return (await followLink(linker, link, kind)).list;
}
