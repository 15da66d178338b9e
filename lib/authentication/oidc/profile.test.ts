import { expect, test } from "vitest";
import { verifiedEmailIn } from "./profile";

const email = "ann@example.test";

test.each(["xms_edov", "email_verified"])("%s counts however the provider spells true, and not otherwise", (claim) => {
  for (const flag of [true, 1, "1", "true", "True"]) expect(verifiedEmailIn({ email, [claim]: flag })).toBe(email);
  for (const flag of [false, 0, "0", "false", "False", "", "no", null, [true]]) {
    expect(verifiedEmailIn({ email, [claim]: flag })).toBeUndefined();
  }
});
