import type { ReactNode } from "react";
import { NotFoundNotice } from "@/lib/http/view/not-found-notice";

export default function NotFound(): ReactNode {
  return <NotFoundNotice />;
}
