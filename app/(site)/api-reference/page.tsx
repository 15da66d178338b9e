import { headers } from "next/headers";
import { Card, Screen } from "@/components/screen";
import { groupBy } from "@/lib/base/lists";
import { ownOrigin } from "@/lib/base/origin";
import { settings } from "@/lib/base/settings";
import { catalog } from "@/lib/features/catalog";
import { openapi } from "@/lib/features/openapi";
import { SECURITY_SCHEMES, openApiDocument } from "@/lib/features/openapi/document";
import { PROBLEMS } from "@/lib/features/openapi/problems";
import { organizationsOf } from "@/lib/features/own-account/organizations";
import { page } from "@/lib/guards";
import { curlFor } from "./curl";
import { Prose } from "./fields";
import { type Operation, OperationDetails } from "./operation-details";

const BASE = "/api/orgs/{org}/";

export default page(openapi.reference, async ({ caller }) => {
  const [own] = await organizationsOf(caller);
  const base = `${ownOrigin(await headers())}/api/orgs/${own?.slug ?? (settings().demo ? "acme" : "$ORG")}`;
  const { info, paths = {} } = openApiDocument(catalog);
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods as Record<string, Operation>).map(([method, operation]) => ({
      method,
      path: path.replace(BASE, ""),
      operation,
      curl: curlFor(base, method, path.replace(BASE, ""), operation),
    })),
  );
  const collections = [...groupBy(operations, ({ operation }) => operation.tags?.join() ?? "")];

  return (
    <Screen
      title="API reference"
      lead={
        <>
          Every path is below <code>{BASE}</code>. {info.description} Before you run an operation’s <code>curl</code>{" "}
          line, set <code>TOKEN</code> to an API token, and any other variable in it to an id.
        </>
      }
      actions={
        <a href="/api/openapi.json" className="button">
          OpenAPI 3.1 document
        </a>
      }
    >
      <div className="grid gap-4 text-sm md:grid-cols-2">
        <Card title="Credentials" lead="Every route takes any one of these.">
          <ul className="list-disc space-y-2 pl-5">
            {Object.entries(SECURITY_SCHEMES).map(([name, { description }]) => (
              <li key={name}>{description}</li>
            ))}
          </ul>
        </Card>
        <Card title="Errors" lead="Each is application/problem+json, as in RFC 9457.">
          <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1">
            {Object.entries(PROBLEMS).map(([status, description]) => (
              <div key={status} className="contents">
                <dt className="font-semibold tabular-nums">{status}</dt>
                <dd>
                  <Prose text={description} />
                </dd>
              </div>
            ))}
          </dl>
        </Card>
      </div>
      <nav aria-label="Collections" className="flex flex-wrap gap-2">
        {collections.map(([name]) => (
          <a key={name} href={`#${name}`} className="button py-1">
            {name}
          </a>
        ))}
      </nav>
      {collections.map(([name, members]) => (
        <section key={name} id={name} aria-label={name} className="scroll-mt-20 space-y-2">
          <h2>{name}</h2>
          <div className="card divide-y divide-line overflow-hidden p-0">
            {members.map((one) => (
              <OperationDetails key={one.operation.operationId} {...one} />
            ))}
          </div>
        </section>
      ))}
    </Screen>
  );
});
