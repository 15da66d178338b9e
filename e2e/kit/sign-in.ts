/** Fills in next-auth's own sign-in page, which the browser must be showing. */
export async function fillSignIn(page, name, password) {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: /^Sign in/ }).click();
}
