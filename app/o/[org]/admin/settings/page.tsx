import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { STEP_UP_MINUTES } from "@/lib/access/step-up";
import { Can } from "@/lib/authz-next";
import { LIMITS } from "@/lib/base/limits";
import { orgSettings } from "@/lib/features/settings";
import { settingsPolicy } from "@/lib/features/settings/policy";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { removeLogo, setLogo, updateSettings } from "./actions";

export default page(orgSettings.read, async ({ caller, params, load, may }) => {
  const { name, brandColor, publicPosts, confirmSensitive, hasLogo, version, can } = await load(orgSettings.read);
  const readOnly = !can.update;
  const accessReadOnly = !settingsPolicy.for(caller).explain("update", undefined, "publicPosts").allowed;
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
              readOnly: accessReadOnly,
              hint: "Anyone on the internet may read published posts.",
            },
            {
              name: "confirmSensitive",
              label: "Confirm sensitive changes",
              type: "checkbox",
              value: confirmSensitive,
              readOnly: accessReadOnly,
              hint: `To change access or make a token, people must have signed in within the last ${STEP_UP_MINUTES} minutes.`,
            },
          ]}
        />
      </Card>
      <Can decision={explainUse(caller, orgSettings.setLogo)} fallback={whyHidden("Logo")}>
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
