import generated from "./generated/excerpts.json";
import { type Excerpt, type Quote, keyOf } from "./quote";

const excerpts = generated as Readonly<Record<string, Excerpt>>;

/** The quoted code, as it stood when the app was built. */
export function excerptOf(quote: Quote): Excerpt {
  const found = excerpts[keyOf(quote)];
  if (found === undefined) throw new Error(`The excerpt ${keyOf(quote)} was not cut. Run \`npm run generate\`.`);
  return found;
}
