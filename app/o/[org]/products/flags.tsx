import type { ReactNode } from "react";
import { Badge } from "@/components/screen";
import { Status } from "@/components/status";
import type { ProductItem } from "@/lib/features/products/schema";

export function ProductFlags({ product: { archived, ageRestricted } }: { product: ProductItem }): ReactNode {
  return (
    <span className="inline-flex gap-1 whitespace-nowrap">
      <Status is={archived ? "archived" : "on sale"} />
      {ageRestricted && <Badge tone="warn">18+</Badge>}
    </span>
  );
}
