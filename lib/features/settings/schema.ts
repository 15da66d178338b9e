import { z } from "zod";
import { keyText, line } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

/** It goes into a stylesheet, so nothing but a colour may pass. */
const brandColor = keyText(7)
  .toLowerCase()
  .regex(/^#?([0-9a-f]{3}){1,2}$/, "Write a colour such as #4f46e5.")
  .transform((colour) => `#${colour.replace("#", "").replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3")}`);

export const settingsChanges = z
  .strictObject({ name: line(100), publicPosts: z.boolean(), confirmSensitive: z.boolean(), brandColor })
  .partial();

export const newLogo = z.strictObject({ image: z.string().describe("A PNG, JPEG, GIF or WebP file, in base64") });

export const settingsItem = itemOf(
  {
    name: z.string(),
    publicPosts: z.boolean(),
    confirmSensitive: z.boolean().describe("Ask for step-up authentication before a change of access"),
    brandColor: z.string(),
    hasLogo: z.boolean(),
    version: z.number(),
  },
  ["update"],
);

export type SettingsItem = z.infer<typeof settingsItem>;
