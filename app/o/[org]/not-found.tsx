import type { ReactNode } from "react";
import { NotFoundNotice } from "@/components/not-found-notice";

export default function NotFound(): ReactNode {
  return <NotFoundNotice />;
}
