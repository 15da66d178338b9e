// Text that is pasted from mail, chat or a spreadsheet often brings characters that nobody can see.

export function dropInvisible(text: string): string {
  return text.replace(/\p{Default_Ignorable_Code_Point}/gu, "");
}

/**
 * Trims only the ends, and never a variation selector. Inside a word or an emoji, invisible characters carry meaning.
 */
export function trimInvisible(text: string): string {
  const characters = Array.from(text);
  const shows = (character: string): boolean => !/[\s\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/.test(character);
  return characters.slice(characters.findIndex(shows), characters.findLastIndex(shows) + 1).join("");
}
