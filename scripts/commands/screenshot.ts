import { chromium } from "@playwright/test";
import { ensureBrowser } from "../launch/browser";
import { ensureBuilt } from "../launch/build";
import { inRoot } from "../paths";
import { createScratchData } from "../scratch/data";
import { startServer } from "../scratch/server";

const PICTURE = "docs/screenshot.png";

/** Follows the home page's tour to a refusal, in a fresh demo, and saves what the browser shows. */
export async function screenshot(): Promise<void> {
  const executablePath = await ensureBrowser();
  await ensureBuilt();
  const data = await createScratchData();
  const browser = await chromium.launch({ executablePath });
  const server = await startServer(data.env);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 780 }, deviceScaleFactor: 1.5 });
    await page.goto(server.url);
    await page.getByRole("button", { name: "Try to edit it as Mei" }).click();
    await page.getByText("Why? Show the rules").click();
    await page.waitForLoadState("networkidle");
    await page.screenshot({ path: inRoot(PICTURE) });
    console.log(`Saved ${PICTURE}.`);
  } finally {
    await browser.close();
    await server.stop();
    await data.remove();
  }
}
