import * as base64url from "jose/base64url";
import * as z from "zod/mini";
import { type Code, type Example, MAX_CODE_LENGTH, isSameCode, isTooLong } from "./example";

/** The longest fragment that is read or written. Unpacking can make it at most about 800 times as long. */
export const MAX_FRAGMENT_LENGTH = 16_000;

const CODE = z.object({ policy: z.string(), callers: z.string(), records: z.string() });

export interface Opened {
  readonly example: Example;
  readonly code: Code;
}

/** A link that can't be opened or made. Its message is for the visitor. */
export class LinkError extends Error {}

const inWords = (count: number): string => count.toLocaleString("en");

/** `example=owner-only`, and after any edit `&code=…` with all three parts. A browser sends no fragment to a server. */
export async function fragmentFor({ example, code }: Opened): Promise<string> {
  if (isSameCode(code, example.code)) return `example=${example.id}`;
  const packed = await through(JSON.stringify(code), new CompressionStream("deflate")).arrayBuffer();
  const fragment = `example=${example.id}&code=${base64url.encode(new Uint8Array(packed))}`;
  if (fragment.length > MAX_FRAGMENT_LENGTH || isTooLong(code))
    throw new LinkError("This is too much code for a link.");
  return fragment;
}

/** Undefined for a fragment that names no example, such as the skip link's. */
export async function openFragment(fragment: string, examples: readonly Example[]): Promise<Opened | undefined> {
  if (fragment.length > MAX_FRAGMENT_LENGTH) {
    throw new LinkError(`This link is too long. It may have ${inWords(MAX_FRAGMENT_LENGTH)} characters after the #.`);
  }
  const fields = new URLSearchParams(fragment);
  if (!fields.has("example")) return undefined;
  const example = examples.find(({ id }) => id === fields.get("example"));
  if (example === undefined) throw new LinkError("This link names an example that doesn't exist.");
  const packed = fields.get("code");
  if (packed === null) return { example, code: example.code };

  const code = await unpack(packed).catch(() => {
    throw new LinkError("This link is damaged. Its end may have been cut off.");
  });
  if (isTooLong(code)) {
    throw new LinkError(`This link holds too much code. The limit is ${inWords(MAX_CODE_LENGTH)} characters.`);
  }
  return { example, code };
}

async function unpack(packed: string): Promise<Code> {
  const bytes = new Uint8Array(base64url.decode(packed));
  return CODE.parse(await through(bytes, new DecompressionStream("deflate")).json());
}

function through(data: BlobPart, transform: CompressionStream | DecompressionStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(transform));
}
