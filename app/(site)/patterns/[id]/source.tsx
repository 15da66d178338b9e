import type { ReactNode } from "react";
import { CopyButton } from "@/components/copy-button";
import type { Excerpt } from "@/lib/gallery/pattern";

export function Source({ excerpt: { path, line, code, html } }: { excerpt: Excerpt }): ReactNode {
  return (
    <figure className="card overflow-hidden p-0">
      <figcaption className="flex items-center justify-between gap-3 border-b border-line px-4 py-2 text-sm">
        <code className="min-w-0 text-muted">{`${path}:${line}`}</code>
        <CopyButton text={code} label={`from ${path}`} />
      </figcaption>
      {/* Shiki made this at build time, from the repository's own files. */}
      <div
        className="text-[13px] leading-relaxed *:overflow-x-auto *:p-4 *:-outline-offset-2"
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </figure>
  );
}
