import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

interface Props extends Omit<ComponentProps<typeof NextLink>, "href"> {
  /** Undefined where the page would refuse the caller, as `linkTo` gives it. */
  readonly href: string | undefined;
  /** What to show without an address. */
  readonly otherwise?: "text" | "hidden";
}

/** A link that fetches when it is clicked and not before, so that it shows the access that one has now. */
export function Link({ href, otherwise = "text", ...props }: Props): ReactNode {
  if (href === undefined) return otherwise === "text" && <span>{props.children}</span>;
  return <NextLink prefetch={false} href={href} {...props} />;
}
