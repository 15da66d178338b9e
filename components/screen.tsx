import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";

interface Props {
  readonly title: string;
  readonly lead?: ReactNode;
  readonly back?: { readonly href: string | undefined; readonly label: string };
  /** In place of `back`, for something that lies deeper. */
  readonly breadcrumbs?: readonly { readonly href: string | undefined; readonly label: string }[];
  readonly actions?: ReactNode;
  readonly narrow?: boolean;
  readonly children?: ReactNode;
}

/** A page's title, heading and controls, above its content. */
export function Screen({ title, lead, back, breadcrumbs, actions, narrow, children }: Props): ReactNode {
  return (
    <div className={`space-y-6 ${narrow ? "mx-auto max-w-2xl" : ""}`}>
      <title>{`${title} · Keyward`}</title>
      <div className="space-y-2">
        {back?.href && (
          <Link href={back.href} className="-ml-1 inline-flex items-center text-sm text-muted hover:text-ink">
            <ChevronLeft aria-hidden className="size-4" /> {back.label}
          </Link>
        )}
        {breadcrumbs && <Breadcrumbs of={breadcrumbs} />}
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
          <div className="min-w-0 flex-1 basis-64 space-y-1">
            <h1>{title}</h1>
            {lead && <p className="text-muted">{lead}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-start gap-2">{actions}</div>}
        </div>
      </div>
      {children}
    </div>
  );
}

function Breadcrumbs({ of }: { of: NonNullable<Props["breadcrumbs"]> }): ReactNode {
  return (
    <nav aria-label="Breadcrumbs">
      <ol className="flex flex-wrap items-center gap-1 text-sm text-muted">
        {of.map(({ href, label }, at) => (
          <li key={at} className="flex min-w-0 items-center gap-1">
            <Link href={href} className="min-w-0 py-0.5 hover:text-ink hover:underline">
              {label}
            </Link>
            <ChevronRight aria-hidden className="size-4 shrink-0" />
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function Card({ title, lead, children }: { title?: string; lead?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="card space-y-4">
      {title && (
        <div>
          <h2>{title}</h2>
          {lead && <p className="text-sm text-muted">{lead}</p>}
        </div>
      )}
      {children}
    </section>
  );
}

/** A record's fields, by label. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="grid gap-x-6 gap-y-4 sm:grid-cols-3">
      {Object.entries(of).map(([label, value]) => (
        <div key={label} className="min-w-0">
          <dt className="text-sm text-muted">{label}</dt>
          <dd className="font-medium">{value ?? "None"}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Badge({ tone, children }: { tone?: "good" | "bad" | "warn"; children: ReactNode }): ReactNode {
  return (
    <span className={`badge ${tone ? { good: "badge-good", bad: "badge-bad", warn: "badge-warn" }[tone] : ""}`}>
      {children}
    </span>
  );
}

export function Badges({ of, none = "None" }: { of: readonly string[]; none?: string }): ReactNode {
  if (of.length === 0) return <span className="text-muted">{none}</span>;
  return (
    <span className="inline-flex flex-wrap gap-1">
      {of.map((text) => (
        <Badge key={text}>{text}</Badge>
      ))}
    </span>
  );
}
