const LINK = /^(?:https?:\/\/\S+|(?:[a-z\d-]+\.)+(?:com|net|org|gg)\/\S*)$/i;

/** The address, if the text is one link and nothing else. It may lack "https://", or be in a chat's angle brackets. */
export function linkIn(text: string): URL | undefined {
  const bare = text.length > 2000 ? "" : text.trim().replace(/^<(.*)>$/, "$1");
  const address = /^https?:/i.test(bare) ? bare : `https://${bare}`;
  return LINK.test(bare) && URL.canParse(address) ? new URL(address) : undefined;
}
