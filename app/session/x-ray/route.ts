import { cookies } from "next/headers";
import { XRAY_COOKIE, xrayIsOn } from "@/components/x-ray";
import { usesSecureCookies } from "@/lib/authentication/cookies";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { goBack } from "@/lib/requests/responses";

export const POST = route(site.xray, async ({ request }) => {
  const value = (await xrayIsOn()) ? "off" : "on";
  (await cookies()).set(XRAY_COOKIE, value, {
    httpOnly: true,
    sameSite: "lax",
    secure: usesSecureCookies(request.headers),
  });
  return goBack(request);
});
