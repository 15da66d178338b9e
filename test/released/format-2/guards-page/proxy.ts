// An app has one proxy, so the blog's and the manual's take turns.
import type { NextRequest } from "next/server";
import { proxy } from "@/lib/guards";
import manualProxy from "@/lib/manual-proxy";

const blogProxy = proxy();

export default function either(request: NextRequest) {
  return request.nextUrl.pathname.startsWith("/drafts") ? manualProxy(request) : blogProxy(request);
}
