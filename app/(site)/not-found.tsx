import type { ReactNode } from "react";
import { NotFoundNotice } from "@/lib/guard/view/not-found-notice";

export default function NotFound(): ReactNode {
  return <NotFoundNotice />;
}
