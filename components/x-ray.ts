import { cookies } from "next/headers";
import { settings } from "@/lib/base/settings";

export const XRAY_COOKIE = "keyward.x-ray";

/** Whether to outline what is hidden from this person. It changes what is shown, never what is allowed. */
export async function xrayIsOn(): Promise<boolean> {
  return settings().demo && (await cookies()).get(XRAY_COOKIE)?.value === "on";
}
