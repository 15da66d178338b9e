const CONTROLS = "a[href], button, input, select, textarea, summary";

/** Presses Tab through a page's content. Returns each control that it skipped, or that showed no outline when focused. */
export async function outOfKeyboardReach(page) {
  const count = await page.evaluate((selector) => {
    const usable = (control) =>
      control.checkVisibility({ visibilityProperty: true }) &&
      !control.matches(":disabled, [type=radio]:not(:checked), [aria-hidden=true]");
    window.unreached = new Set([...document.querySelector("main").querySelectorAll(selector)].filter(usable));
    addEventListener("focusin", ({ target }) => {
      if (getComputedStyle(target).outlineStyle !== "none") window.unreached.delete(target);
    });
    document.querySelector("[href='#main']").focus();
    return window.unreached.size;
  }, CONTROLS);
  await page.keyboard.press("Enter");

  const left = () => page.evaluate(() => [...window.unreached].map(({ outerHTML }) => outerHTML.slice(0, 120)));
  // A date takes several presses, and a table or a block of code that scrolls takes one.
  for (let presses = 0; presses < count * 5; presses++) {
    await page.keyboard.press("Tab");
    if (presses >= count - 1 && (await left()).length === 0) break;
  }
  return left();
}
