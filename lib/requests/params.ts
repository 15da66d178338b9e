import type { RawParams } from "@/lib/authz-next/page";
import type { Params } from "@/lib/resources";

/** An address's named parts, decoded. A catch-all segment names no record, and is left out. */
export function paramsFromNext(raw: RawParams | undefined): Params {
  const named = Object.entries(raw ?? {}).filter((entry): entry is [string, string] => typeof entry[1] === "string");
  return Object.fromEntries(named.map(([name, value]) => [name, decodeSegment(value)]));
}

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
