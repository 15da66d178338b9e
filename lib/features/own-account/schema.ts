import { z } from "zod";
import { MAX_PASSWORD_LENGTH } from "@/lib/authentication/password-sign-in";
import { email, keyText, line } from "@/lib/base/input";

/** Kept as typed: spaces at either end are part of a password. */
const password = z
  .string()
  .min(1, "Required.")
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`);

/** The address is kept as typed too, for `userByEmail` to read. */
export const credentials = z.strictObject({ email: line(320), password });
export const registration = z.strictObject({ name: line(100), email, password });
export const nameChange = z.strictObject({ name: line(100) });
export const passwordChange = z.strictObject({
  currentPassword: password,
  password,
  endTokens: z.boolean().optional(),
});
export const forgottenPassword = z.strictObject({ email });
export const passwordReset = z.strictObject({ password });

export const newOrganization = z.strictObject({
  name: line(100),
  slug: keyText(40)
    .toLowerCase()
    .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "Use letters, digits and single hyphens, such as north-wind."),
});

export type Registration = z.infer<typeof registration>;
export type PasswordChange = z.infer<typeof passwordChange>;
export type NewOrganization = z.infer<typeof newOrganization>;
