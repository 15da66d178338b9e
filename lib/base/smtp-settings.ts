import type { Reading } from "./amounts";
import { isLoopback } from "./environment";

/** The parameters of KEYWARD_SMTP_URL that Keyward reads itself. nodemailer reads the rest. */
export interface SmtpOptions {
  readonly from: string | undefined;
  readonly requireTLS: boolean;
  readonly ignoreTLS: boolean;
}

const FLAGS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

export function readSmtpOptions(url: URL): Reading<SmtpOptions> {
  const given: Partial<Record<"requireTLS" | "ignoreTLS", boolean>> = {};
  for (const name of ["requireTLS", "ignoreTLS"] as const) {
    const text = url.searchParams.get(name);
    given[name] = FLAGS.get(text?.toLowerCase() ?? "");
    if (text !== null && given[name] === undefined) return { error: `must set ${name} to true or false` };
  }
  if (given.requireTLS && given.ignoreTLS) return { error: "can't set both requireTLS and ignoreTLS to true" };

  const from = senderIn(url);
  const address = /<(.*)>$/.exec(from ?? "")?.[1] ?? from;
  if (address !== undefined && !/^[^\s@<>,]+@[^\s@<>,]+$/.test(address)) {
    return { error: "must set from to one address, such as office@example.com or Office <office@example.com>" };
  }

  // Links and the server's password never cross a network unencrypted, unless the operator says so.
  const requireTLS = given.requireTLS ?? !(given.ignoreTLS ?? isLoopback(url.hostname));
  return { value: { from, requireTLS, ignoreTLS: given.ignoreTLS ?? !requireTLS } };
}

/** In a query a plus sign means a space. An address has no spaces, so there it is a plus sign. */
function senderIn({ search }: URL): string | undefined {
  const from = new URLSearchParams(search.replaceAll("+", "%2B")).get("from")?.trim();
  return from ? from.replace(/^[^<]*(?=<)/, (name) => name.replaceAll("+", " ")) : undefined;
}
