import type { Subject } from "@/lib/access";
import { passesGate } from "@/lib/endpoints/gate";
import { locate } from "./locate";

/** Whether the page at an address would let this caller in, as far as that does not depend on the record. */
export function canOpenPage(caller: Subject, address: string): boolean {
  const [path = ""] = address.split("?");
  const location = locate(path);
  const registered = location?.registeredRoutes.find(({ kind }) => kind === "page");
  if (!location || !registered || !passesGate(caller, registered.gate, location.params)) return false;
  // An edit page reads its record as the page above it does.
  const above = path.replace(/\/edit$/, "");
  return above === path || locate(above) === null || canOpenPage(caller, above);
}
