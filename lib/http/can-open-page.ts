import type { Subject } from "@/lib/access";
import { passesGate } from "@/lib/endpoints/gate";
import { locate } from "./locate";

/** Whether the caller passes the gate of the page at an address. Rules about the record itself are not checked. */
export function canOpenPage(caller: Subject, address: string): boolean {
  const [path = ""] = address.split("?");
  const location = locate(path);
  const registered = location?.registeredRoutes.find(({ kind }) => kind === "page");
  if (!location || !registered || !passesGate(caller, registered.gate, location.params)) return false;
  // An edit page also reads its record, so the caller must pass the gate of the record's page too.
  const above = path.replace(/\/edit$/, "");
  return above === path || locate(above) === null || canOpenPage(caller, above);
}
