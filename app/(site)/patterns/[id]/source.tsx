import type { ReactNode } from "react";
import { CopyButton } from "@/components/copy-button";
import { Badge } from "@/components/screen";
import type { Excerpt } from "@/lib/gallery/quote";
import "@/lib/gallery/generated/colors.css";
import styles from "./source.module.css";

export function Source({ excerpt: { path, extent, code, html, omitted } }: { excerpt: Excerpt }): ReactNode {
  return (
    <figure className={`card overflow-hidden p-0 ${extent === "mistake" ? "border-bad" : ""}`}>
      <figcaption className="flex items-center justify-between gap-3 border-b border-line px-4 py-2 text-sm">
        {extent === "mistake" ? (
          <span>
            <Badge tone="bad">Wrong</Badge> Don’t copy this.
          </span>
        ) : (
          <>
            <span className="min-w-0">
              <code className="mr-1 text-muted">{path}</code> <Badge>{extent}</Badge>
            </span>
            <CopyButton text={code} label={`${extent === "diff" ? "the diff of" : "from"} ${path}`} />
          </>
        )}
      </figcaption>
      {/* Shiki made this at build time, from the repository's own files. */}
      <div className={styles.code} dangerouslySetInnerHTML={{ __html: html }} />
      {omitted.length > 0 && (
        <p className="border-t border-line px-4 py-2 text-xs text-muted">
          Defined elsewhere in this file: <code>{omitted.join(", ")}</code>
        </p>
      )}
    </figure>
  );
}
