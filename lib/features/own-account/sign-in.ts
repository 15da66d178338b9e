import { z } from "zod";
import { signInWith } from "@/lib/authentication/sign-in";
import { localPath, ownOrigin } from "@/lib/base/origin";
import { endpoint, isPublic } from "@/lib/resources";
import { credentials } from "./schema";

/** Returns where to go next. It needs Next.js's request, so it stays out of the catalog, which scripts also load. */
export const signInForm = endpoint("POST /sign-in", {
  summary: "Sign in with a password",
  entry: isPublic("one signs in here"),
  writes: false,
  input: credentials.extend({ callbackUrl: z.string().optional() }),
  run: async ({ input: { email, password, callbackUrl }, headers }) => {
    await signInWith("credentials", { email, password });
    return localPath(callbackUrl, ownOrigin(headers));
  },
});
