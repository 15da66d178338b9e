import generated from "./generated/excerpts.json";
import generatedOwnCode from "./generated/own-code.json";
import { type Excerpt, type OwnCode, type Quote, keyOf } from "./quote";

const excerpts = generated as Readonly<Record<string, Excerpt>>;

/** The quoted code, as it stood when the app was built. */
export function excerptOf(quote: Quote): Excerpt {
  const found = excerpts[keyOf(quote)];
  if (found === undefined) throw new Error(`The excerpt ${keyOf(quote)} was not cut. Run \`npm run generate\`.`);
  return found;
}

/** The code for the reader's own app, by the pattern's id. */
export function ownCodeOf(id: string): OwnCode {
  const found = (generatedOwnCode as Readonly<Record<string, OwnCode>>)[id];
  if (found === undefined) throw new Error(`The code of ${id} was not cut. Run \`npm run generate\`.`);
  return found;
}
