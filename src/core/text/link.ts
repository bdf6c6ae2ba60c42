const LINK = /^(?:https?:\/\/\S+|(?:[a-z\d-]+\.)+(?:com|net|org|gg)\/\S*)$/i;

/** Returns the URL if the text is a single link. The link may lack "https://", or be in angle brackets as in a chat. */
export function linkIn(text: string): URL | undefined {
  const bare = text.length > 2000 ? "" : text.trim().replace(/^<(.*)>$/, "$1");
  const address = /^https?:/i.test(bare) ? bare : `https://${bare}`;
  return LINK.test(bare) && URL.canParse(address) ? new URL(address) : undefined;
}
