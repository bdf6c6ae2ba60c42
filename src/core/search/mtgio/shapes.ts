// What api.magicthegathering.io replies with. It leaves out a field that is empty.

/** One face of one printing. */
export interface MtgCard {
  id: string;
  name: string;
  /** The names of all faces, on a card that has several. */
  names?: string[];
  layout: string;
  manaCost?: string;
  cmc: number;
  /** Letters, such as "W". */
  colors?: string[];
  colorIdentity?: string[];
  type: string;
  supertypes?: string[];
  types: string[];
  subtypes?: string[];
  rarity: string;
  set: string;
  setName?: string;
  text?: string;
  flavor?: string;
  artist?: string;
  number?: string;
  power?: string;
  toughness?: string;
  loyalty?: string;
  multiverseid?: string;
  imageUrl?: string;
  variations?: string[];
  watermark?: string;
  border?: string;
  timeshifted?: boolean;
  hand?: string;
  life?: string;
  reserved?: boolean;
  releaseDate?: string;
  starter?: boolean;
  source?: string;
  /** The codes of the sets that have the card. */
  printings?: string[];
  originalText?: string;
  originalType?: string;
  rulings?: { date: string; text: string }[];
  legalities?: { format: string; legality: string }[];
  foreignNames?: {
    name: string;
    language: string;
    text?: string;
    type?: string;
    flavor?: string;
    imageUrl?: string;
    multiverseid?: number;
  }[];
}

export interface MtgSet {
  code: string;
  name: string;
  type: string;
  releaseDate: string;
  onlineOnly?: boolean;
  block?: string;
  /** A pack's slots, each one kind of card or a choice of several. */
  booster?: (string | string[])[];
  border?: string;
  gathererCode?: string;
  oldCode?: string;
  magicCardsInfoCode?: string;
  mkm_id?: number;
  mkm_name?: string;
}
