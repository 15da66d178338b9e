import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";

const nothing = (): Promise<Response> => Promise.reject(missing());

export const GET = route(site.unknownInOrganization, nothing);
export const POST = route(site.unknownInOrganization, nothing);
export const PUT = route(site.unknownInOrganization, nothing);
export const PATCH = route(site.unknownInOrganization, nothing);
export const DELETE = route(site.unknownInOrganization, nothing);
