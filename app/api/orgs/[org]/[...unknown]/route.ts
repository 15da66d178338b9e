import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";

const nothing = (): Promise<Response> => Promise.reject(missing());

export const GET = handler(site.unknownInOrganization, nothing);
export const POST = handler(site.unknownInOrganization, nothing);
export const PUT = handler(site.unknownInOrganization, nothing);
export const PATCH = handler(site.unknownInOrganization, nothing);
export const DELETE = handler(site.unknownInOrganization, nothing);
