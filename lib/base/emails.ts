import { dropInvisible } from "./invisible";

/** The address in what was pasted: `Ann <ann@example.com>`, `mailto:…`, quotes, a trailing comma, wide or invisible characters. */
export function cleanEmail(pasted: string): string {
  const text = dropInvisible(pasted)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s,;.]{1,9}$/, "")
    .trim();
  const [, name = "", inAngles = ""] = /^([^<>]*)<([^<>]*)>$/.exec(text) ?? [];
  // A mail program repeats the address as the name if it knows no name. A different address there means two were
  // pasted.
  const named = name.replace(inAngles, "").includes("@") ? "" : inAngles;
  const address = named || (/^["'“‘«`*([](.*)["'”’»`*)\]]$/.exec(text)?.[1] ?? text);
  return address.trim().replace(/^mailto:([^?]*).*/, "$1");
}

const NAME = String.raw`[\p{L}\p{M}\p{N}!#$%&'*+/=?^_\x60{|}~-]+`;
const LABEL = String.raw`[\p{L}\p{M}\p{N}_-]+`;

/** Parts with single dots between them, on each side of one @. Any script will do. */
export const EMAIL = new RegExp(String.raw`^${NAME}(\.${NAME})*@${LABEL}(\.${LABEL})*$`, "u");
