import type { ReactNode } from "react";
import { PERSONAS } from "@/lib/demo/personas";

interface FormProps {
  /** Where to land. Without it, the browser comes back to the page that it is on. */
  readonly next?: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A plain form, so that changing person loads a new page and nothing of the last one stays in memory. */
export function PersonaForm({ next, className, children }: FormProps): ReactNode {
  return (
    <form method="post" action="/session/persona" className={className}>
      {next && <input type="hidden" name="next" value={next} />}
      {children}
    </form>
  );
}

export function PersonaButtons({
  current,
  ...props
}: Omit<FormProps, "children"> & { current?: string | null }): ReactNode {
  return (
    <PersonaForm {...props}>
      {Object.values(PERSONAS).map(({ email, name, shows }) => (
        <button
          key={email}
          name="email"
          value={email}
          aria-current={email === current || undefined}
          className="block w-full rounded-lg px-3 py-2 text-left text-sm hover:bg-canvas aria-[current]:bg-tint"
        >
          <span className="font-medium">{name}</span> <span className="text-muted">{email}</span>
          <span className="block text-xs text-muted">{shows}</span>
        </button>
      ))}
    </PersonaForm>
  );
}
