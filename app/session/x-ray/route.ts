import { cookies } from "next/headers";
import { XRAY_COOKIE, xrayIsOn } from "@/components/x-ray";
import { usesSecureCookies } from "@/lib/auth/cookies";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { goBack } from "@/lib/http/responses";

export const POST = handler(site.xray, async ({ request }) => {
  const value = (await xrayIsOn()) ? "off" : "on";
  (await cookies()).set(XRAY_COOKIE, value, {
    httpOnly: true,
    sameSite: "lax",
    secure: usesSecureCookies(request.headers),
  });
  return goBack(request);
});
