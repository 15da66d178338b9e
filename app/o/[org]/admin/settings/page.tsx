import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { LIMITS } from "@/lib/base/limits";
import { explainGate } from "@/lib/endpoints/gate";
import { orgSettings } from "@/lib/features/settings";
import { page } from "@/lib/http";
import { removeLogo, setLogo, updateSettings } from "./actions";

export default page(orgSettings.read, async ({ caller, params, ask, may }) => {
  const { name, brandColor, publicPosts, hasLogo, version, can } = await ask(orgSettings.read);
  const readOnly = !can.update;
  return (
    <Screen narrow title="Settings">
      <Card>
        <Form
          action={updateSettings}
          params={params}
          version={version}
          submit="Save"
          fields={[
            { name: "name", label: "Name", value: name, readOnly },
            { name: "brandColor", label: "Brand colour", type: "color", value: brandColor, readOnly },
            {
              name: "publicPosts",
              label: "Public posts",
              type: "checkbox",
              value: publicPosts,
              readOnly,
              hint: "Anyone on the internet may read published posts.",
            },
          ]}
        />
      </Card>
      <Can decision={explainGate(caller, orgSettings.setLogo)} label="Logo">
        <Card title="Logo">
          <Form
            action={setLogo}
            params={params}
            submit="Upload"
            fields={[
              {
                name: "image",
                label: "Image",
                type: "file",
                hint: `PNG, JPEG, GIF or WebP, up to ${LIMITS.logoBytes / 1024} KiB.`,
              },
            ]}
          />
          {hasLogo && may(orgSettings.removeLogo) && (
            <ActionButton action={removeLogo} params={params} label="Remove logo" confirm="Remove the logo?" />
          )}
        </Card>
      </Can>
    </Screen>
  );
});
