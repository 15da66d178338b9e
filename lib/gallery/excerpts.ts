import generated from "./generated/excerpts.json";
import type { Excerpt } from "./pattern";

const excerpts: Readonly<Record<string, Excerpt>> = generated;

/** A region by its name, or a test by its path, as it stood when the app was built. */
export function excerpt(name: string): Excerpt {
  const found = excerpts[name];
  if (found === undefined) throw new Error(`The excerpt "${name}" was not cut. Run \`npm run generate\`.`);
  return found;
}
