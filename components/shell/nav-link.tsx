"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../link";

interface Props {
  readonly href: string;
  readonly exact?: boolean;
  /** Another address whose pages belong to this section. */
  readonly also?: string;
  readonly children: ReactNode;
}

export function NavLink({ href, exact, also = href, children }: Props): ReactNode {
  const path = usePathname();
  const current = [href, also].some((own) => path === own || (!exact && path.startsWith(`${own}/`)));
  return (
    <Link
      href={href}
      aria-current={current ? "page" : undefined}
      onClick={(event) => event.currentTarget.closest<HTMLElement>(":popover-open")?.hidePopover()}
      className="flex items-center gap-2.5 rounded-lg px-3 py-1.5 text-sm text-white/85 hover:bg-white/10 aria-[current]:bg-white/15 aria-[current]:font-medium aria-[current]:text-white"
    >
      {children}
    </Link>
  );
}
