import { CanLink, whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Pager, SearchForm } from "@/components/listing";
import { Badges, Card, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { messages, rooms } from "@/lib/features/rooms";
import { roomRecords } from "@/lib/features/rooms/resource";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { deleteRoom, postMessage } from "../actions";
import { Conversation } from "./conversation";

export default page(rooms.read, async ({ caller, id, params, query, load, pickerOptions, may, linkTo }) => {
  const { name, key, participantIds, version } = await load(rooms.read);
  const why = await roomRecords.explain(caller, id);
  const list = may(messages.list) ? await load(messages.list) : null;
  const isLatest = query.cursor === undefined && query.q === undefined;
  const live = may(messages.stream) && isLatest;
  const people = (await pickerOptions("people", { current: participantIds })).choices;
  const names = people.filter(({ value }) => participantIds.includes(value)).map(({ label }) => label);
  return (
    <Screen
      title={name}
      lead={`${participantIds.length} taking part${key ? `, and open to the claim key=${key}` : ""}.`}
      back={{ href: linkTo("rooms"), label: "Rooms" }}
      actions={
        <>
          <CanLink decision={why.update} label="Manage" href={linkTo(`rooms/${id}/edit`)} />
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
            <ActionButton
              action={deleteRoom}
              params={params}
              version={version}
              label="Delete"
              confirm={`Delete “${name}” and all its messages?`}
            />
          </Can>
        </>
      }
    >
      <Card>
        {list && (
          <>
            <SearchForm name="messages" query={query} errors={list.errors} />
            <Pager query={query} next={list.next} labels={["Latest messages", "Earlier messages"]} />
            <Conversation
              key={JSON.stringify(query)}
              loaded={list.items}
              roomUrl={live ? `/api/orgs/${caller.org.slug}/rooms/${id}` : null}
            />
          </>
        )}
        <Can decision={explainUse(caller, messages.create)} fallback={whyHidden("Send a message")}>
          <Form
            action={postMessage}
            params={isLatest ? params : { ...params, fromHistory: "yes" }}
            fields={[{ name: "body", label: "Your message" }]}
            submit="Send"
          />
        </Can>
      </Card>
      <Card title="Who can read this">
        <p>
          <Badges
            of={names}
            none={participantIds.length > 0 ? "Its participants, who aren't listed for you" : "It has no participants"}
          />
        </p>
        <p className="text-sm text-muted">
          {key
            ? `So can any member with the claim key=${key}, and the platform’s superuser.`
            : "So can the platform’s superuser."}{" "}
          Whoever is added later can read the earlier messages too.
        </p>
      </Card>
      <Why decisions={why} />
    </Screen>
  );
});
