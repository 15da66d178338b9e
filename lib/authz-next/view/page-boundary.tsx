import { type ReactNode, Suspense } from "react";
import { hasCacheComponents } from "../next-internals";

/**
 * Put it around a layout's `children` in an app that must build with Cache Components on or off. On, it is the Suspense
 * boundary that a guarded page needs. Off, it is nothing, so that a refused page keeps its status.
 */
export function PageBoundary({ fallback, children }: { fallback?: ReactNode; children: ReactNode }): ReactNode {
  return hasCacheComponents() ? <Suspense fallback={fallback}>{children}</Suspense> : children;
}
