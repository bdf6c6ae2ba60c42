import { createContext, useContext } from "react";

/** How the page that is being drawn reaches things. */
export interface Place {
  /** To a path from the top of the site. */
  link(path: string): string;
  /** To our copy of a publisher's picture, or to the original; undefined if there is none to show. */
  picture(url: string): string | undefined;
}

export const PlaceContext = createContext<Place | undefined>(undefined);

export function usePlace(): Place {
  return useContext(PlaceContext) as Place;
}
