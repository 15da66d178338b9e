import type { Caller } from "@/lib/access";
import { dbFor } from "@/lib/writes/db";

export interface Brand {
  readonly name: string;
  readonly publicPosts: boolean;
  readonly brandColor: string;
  readonly hasLogo: boolean;
  readonly version: number;
}

export async function brandOf(caller: Caller): Promise<Brand> {
  const { logo, ...brand } = await dbFor(caller).organization.findUniqueOrThrow({
    where: { id: caller.orgId },
    select: { name: true, publicPosts: true, brandColor: true, version: true, logo: { select: { orgId: true } } },
  });
  return { ...brand, hasLogo: logo !== null };
}

/** The rest of the palette is derived from this one colour, in app/globals.css. */
export async function themeCss(caller: Caller): Promise<Response> {
  const { brandColor } = await brandOf(caller);
  return new Response(`html:root { --brand: ${brandColor}; }\n`, {
    headers: { "content-type": "text/css; charset=utf-8" },
  });
}

export async function logoPng(caller: Caller): Promise<Response> {
  const logo = await dbFor(caller).logo.findUniqueOrThrow({ where: { orgId: caller.orgId } });
  return new Response(logo.png, { headers: { "content-type": "image/png" } });
}
