import { decode, encode } from "@auth/core/jwt";
import { z } from "zod";
import { authSecret } from "@/lib/authentication/secret";

/** Plain text only, so a name that someone chose can't become markup. */
const message = z.object({ to: z.string(), subject: z.string(), text: z.string() });

export type Message = z.infer<typeof message>;

const SALT = "mail";

/**
 * A queued message is encrypted because it contains a secret link, and the database otherwise holds only hashes of
 * those.
 */
export function seal(content: Message): Promise<string> {
  return encode({ token: content, secret: authSecret(), salt: SALT });
}

/** Null if the session secret has changed since. */
export async function unseal(token: string | null): Promise<Message | null> {
  const opened = await decode({ token: token ?? undefined, secret: authSecret(), salt: SALT }).catch(() => null);
  return message.safeParse(opened).data ?? null;
}
