import type { ReactNode } from "react";
import { Link } from "@/components/link";

/** Text in which backticks mark code, and `[text](id)` links to a pattern. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split(/(`[^`]+`|\[[^\]`]+\]\([\w-]+\))/).map((part, at) => {
    if (at % 2 === 0) return part;
    if (part.startsWith("`")) {
      return (
        <code key={at} className="text-ink">
          {part.slice(1, -1)}
        </code>
      );
    }
    const [label, id] = part.slice(1, -1).split("](");
    return (
      <Link key={at} href={`/patterns/${id}`} className="link">
        {label}
      </Link>
    );
  });
}
