import type { ReactNode } from "react";
import { missing } from "@/lib/base/problem";

export function NotFoundNotice(): ReactNode {
  return (
    <div className="mx-auto max-w-2xl space-y-6">
      <title>Not found · Keyward</title>
      <div className="space-y-1">
        <h1>Not found</h1>
        <p className="text-muted">{missing().message}</p>
      </div>
      <p className="text-sm text-muted">
        404. A thing that is hidden from you looks exactly like one that does not exist, so there is no “Why?” here.
      </p>
      <a href="/" className="button">
        Go to the home page
      </a>
    </div>
  );
}
