import sharp from "sharp";
import { button, expect, expectStatuses, refused, test } from "../support";

const square = (background) => sharp({ create: { width: 32, height: 32, channels: 3, background } });

test("what looks like a file is guarded like a record", async ({ as }) => {
  for (const asset of ["theme.css", "logo"]) {
    await expectStatuses(as, `/o/acme/assets/${asset}`, { viewer: 200, globexOwner: 404, suspended: 404, nobody: 401 });
    await expectStatuses(as, `/o/globex/assets/${asset}`, { nobody: 200 });
  }
});

test("an admin changes the colour and the logo, for that organization only @browser", async ({ visit, as }) => {
  const page = await visit("admin", "admin/settings");
  await page.getByLabel("Brand colour").fill("#007755");
  await button(page, "Save").click();
  await expect(page.locator("html")).toHaveCSS("--brand", "#007755");
  await page
    .getByLabel("Image")
    .setInputFiles({ name: "logo.jpg", mimeType: "image/jpeg", buffer: await square("#f00").jpeg().toBuffer() });
  await button(page, "Upload").click();
  await expect(page.getByText("The logo is replaced.")).toBeVisible();

  const logo = await (await page.request.get("/o/acme/assets/logo")).body();
  expect((await sharp(logo).stats()).dominant).toEqual({ r: 248, g: 8, b: 8 });
  expect((await (await as("nobody")).get("/o/globex/assets/theme.css")).text).toContain("#c2410c");
});

test("nobody else may, and nothing but a colour or a raster image is taken", async ({ as }) => {
  const [admin, manager] = [await as("admin"), await as("manager")];
  const image = (await square("#00f").png().toBuffer()).toString("base64");
  await refused(403, () => manager.patch("settings", { brandColor: "#000000" }));
  await refused(403, () => manager.put("settings/logo", { image }));
  await refused(400, () => admin.patch("settings", { brandColor: "#000;}a{" }));
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><script>alert(1)</script></svg>';
  await refused(400, () => admin.put("settings/logo", { image: btoa(svg) }));
  await refused(400, () => admin.put("settings/logo", { image: image.slice(0, 60) }));
  await refused(412, () => admin.put("settings/logo", { image }, { "if-match": '"999"' }));
  await refused(413, () => admin.put("settings/logo", { image: image + "A".repeat(400_000) }));
});
