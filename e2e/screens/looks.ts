import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "../support";

export const WIDE_LIGHT = { width: 1280, colorScheme: "light" };
export const WIDE_DARK = { width: 1280, colorScheme: "dark" };
export const NARROW_LIGHT = { width: 375, colorScheme: "light" };
export const NARROW_DARK = { width: 375, colorScheme: "dark" };

/** Runs axe in each look, on the page or on the part that `within` selects. The page must fit each, and 375 px. */
export async function expectAccessible(page, where, looks, within = undefined) {
  const expectToFit = async (width) => {
    await page.setViewportSize({ width, height: 800 });
    const found = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(found, `${where}, width`).toBeLessThanOrEqual(width);
  };
  for (const { width, colorScheme } of looks) {
    await page.emulateMedia({ colorScheme });
    await expectToFit(width);
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (within ? axe.include(within) : axe).analyze();
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    expect.soft(found, `${where}, ${colorScheme} at ${width} px`).toEqual([]);
  }
  await expectToFit(375);
}
