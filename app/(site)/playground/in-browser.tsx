"use client";

import dynamic from "next/dynamic";

/** The editor and the examples are loaded by this page alone, and never by the server. */
export const InBrowser = dynamic(async () => (await import("./playground")).Playground, {
  ssr: false,
  loading: () => <p className="card text-muted">Loading the playground, which needs JavaScript…</p>,
});
