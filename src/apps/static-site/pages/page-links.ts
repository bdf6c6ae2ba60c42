import { createContext, useContext } from "react";

/** Makes URLs for the page that is being rendered. */
export interface PageLinks {
  /** Returns the link to a path, which is given from the root of the site. */
  link(path: string): string;
  /** Returns the URL of the site's copy of a picture, or of the original. Undefined if there is no picture to show. */
  picture(url: string): string | undefined;
}

export const PageLinksContext = createContext<PageLinks | undefined>(undefined);

export function usePageLinks(): PageLinks {
  return useContext(PageLinksContext) as PageLinks;
}
