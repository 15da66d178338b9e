import { ActionButton } from "@/components/form/action-button";
import { FormCard } from "@/components/form/form-card";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Badges, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { scopeLabel } from "@/lib/access/scope-label";
import { daysFromNow, toDay } from "@/lib/base/days";
import { catalog } from "@/lib/features/catalog";
import { knownScopes, tokens } from "@/lib/features/tokens";
import { USUAL_TOKEN_DAYS } from "@/lib/features/tokens/schema";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { createToken, revokeToken } from "./actions";

export default page(tokens.list, async ({ caller, params, query, load }) => (
  <Screen
    title="API tokens"
    lead="A token can do only what its scopes and its holder’s present access both allow."
    actions={
      <a href="/api-reference" className="button">
        API reference
      </a>
    }
  >
    <Listing
      name="tokens"
      list={await load(tokens.list)}
      query={query}
      empty="There are no tokens yet."
      columns={[
        { label: "Name", cell: ({ name }) => name },
        { label: "Holder", cell: ({ holderName }) => holderName },
        { label: "Scopes", cell: ({ scopes }) => <Badges of={scopes.map(scopeLabel)} /> },
        { label: "Status", cell: ({ status }) => <Status is={status} /> },
        {
          label: "Last used",
          numeric: true,
          cell: ({ lastUsedAt }) => (lastUsedAt ? <Moment at={lastUsedAt} /> : "Never"),
        },
        { label: "Expires", numeric: true, cell: ({ expiresAt }) => <Moment at={expiresAt} /> },
        {
          label: "",
          cell: ({ id, name, status, can }) =>
            can.delete && (
              <ActionButton
                action={revokeToken}
                params={{ ...params, id }}
                label="Revoke"
                confirm={`Revoke “${name}”? ${status === "expired" ? "It has expired, so this only takes it off the list." : "Its next call will be refused."}`}
              />
            ),
        },
      ]}
    />
    <FormCard
      title="New token"
      decision={explainUse(caller, tokens.create)}
      action={createToken}
      params={params}
      submit="Create token"
      fields={[
        { name: "name", label: "Name" },
        {
          name: "scopes",
          label: "Scopes",
          type: "checks",
          choices: knownScopes(catalog).map((value) => ({ value, label: scopeLabel(value), code: value })),
        },
        {
          name: "expiresAt",
          label: "Last day",
          value: toDay(daysFromNow(USUAL_TOKEN_DAYS, caller.now)),
          hint: "At most a year from now.",
        },
        { name: "timeZone", label: "Time zone", type: "timeZone" },
      ]}
    />
  </Screen>
));
