import { z } from "zod";

export const confirmation = z.strictObject({ password: z.string().min(1, "Required.") });

export const stepUpStatus = z.object({
  confirmSensitive: z.boolean().describe("Whether this organization asks at all"),
  confirmedUntil: z.string().nullable().describe("Null if this session didn't sign in recently"),
  methods: z.array(z.enum(["password", "directory"])).describe("How this account can confirm"),
});

export type Confirmation = z.infer<typeof confirmation>;
export type StepUpStatus = z.infer<typeof stepUpStatus>;
