import type { ReactNode } from "react";
import { LINK_NOT_VALID } from "../to-problem";

/** What to do next, by the first part of the link's address. It says nothing about the link itself. */
const ADVICE: Readonly<Record<string, { text: string; label: string; href: string } | undefined>> = {
  invite: {
    text: "Ask whoever invited you to send it again. If you have already joined, the home page leads to your organization.",
    label: "Go to the home page",
    href: "/",
  },
  reset: { text: "Ask for a new one, and open only the newest.", label: "Get a new link", href: "/forgot-password" },
  verify: {
    text: "Your account shows whether your address is verified, and can send a new one.",
    label: "Go to your account",
    href: "/account",
  },
};

const USUAL = { text: "Ask whoever sent it to you for a new one.", label: "Go to the home page", href: "/" };

export function LinkNotValid({ route }: { route: string }): ReactNode {
  const { text, label, href } = ADVICE[route.split("/")[1] ?? ""] ?? USUAL;
  return (
    <div className="card mx-auto max-w-2xl space-y-4">
      <title>Link no longer valid · Keyward</title>
      <meta name="robots" content="noindex" />
      <h1>{LINK_NOT_VALID.replace(/\.$/, "")}</h1>
      <p className="text-muted">It may have been used or withdrawn, or have expired. {text}</p>
      <a href={href} className="button button-primary w-fit">
        {label}
      </a>
    </div>
  );
}
