import { z } from "zod";
import { LIMITS } from "@/lib/base/limits";
import { log } from "@/lib/base/log";
import { type Groups, readGroups } from "./groups";
import { PassingFault, getWithRetries } from "./retry";

/** One page of a list, as Microsoft Graph writes it. */
const groupsPage = z.object({ value: z.array(z.object({ id: z.string() })), "@odata.nextLink": z.string().optional() });

/** Every group of the access token's holder, or why they aren't known. A partial list is never treated as complete. */
export async function fetchGroups(
  directoryUrl: string | undefined,
  accessToken: string | undefined,
): Promise<Groups | PassingFault> {
  try {
    if (directoryUrl === undefined) throw new Error("KEYWARD_OIDC_DIRECTORY_URL is not set.");
    if (accessToken === undefined) throw new Error("The provider sent no access token.");
    return readGroups(await readEveryPage(new URL(directoryUrl), accessToken));
  } catch (error) {
    log.warn({ event: "directory.groups-unknown", reason: String(error) });
    return error instanceof PassingFault ? error : null;
  }
}

/**
 * The token names an address to read the groups from, and each page names the next. Any address that is fetched
 * receives the person's access token, so only the address that the operator configured is ever used.
 */
async function readEveryPage(directory: URL, accessToken: string): Promise<string[]> {
  const deadline = performance.now() + LIMITS.directoryTimeoutMs;
  const groups: string[] = [];
  let address = firstPageOf(directory);

  for (let pages = 0; pages < LIMITS.directoryPages; pages += 1) {
    const response = await fetchPage(address, accessToken, deadline);
    if (!response.ok) throw new Error(`The directory answered ${response.status}.`);
    const { value, "@odata.nextLink": next } = groupsPage.parse(await response.json());
    groups.push(...value.map(({ id }) => id));
    if (next === undefined) return groups;

    address = new URL(next, directory);
    if (address.origin !== directory.origin || address.pathname !== directory.pathname) {
      throw new Error("The next page is not at the directory's address.");
    }
  }
  throw new Error(`The groups fill more than ${LIMITS.directoryPages} pages.`);
}

/** To Graph, a cast such as `/microsoft.graph.group` is an advanced query. It needs `$count` and a header. */
function isAdvancedQuery({ pathname }: URL): boolean {
  return pathname.includes("/microsoft.graph.");
}

function firstPageOf(directory: URL): URL {
  if (!isAdvancedQuery(directory) || directory.searchParams.has("$count")) return directory;
  return new URL(`${directory.search ? `${directory.search}&` : "?"}$count=true`, directory);
}

function fetchPage(address: URL, accessToken: string, deadline: number): Promise<Response> {
  const headers = {
    authorization: `Bearer ${accessToken}`,
    ...(isAdvancedQuery(address) && { consistencylevel: "eventual" }),
  };
  return getWithRetries("The directory", address, headers, deadline);
}
