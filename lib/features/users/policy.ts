import { all, allow, any, deny, described, has, isMemberOrSuperuser, me, not, policy } from "@/lib/access";
import { feedbackPolicy } from "../feedback/policy";
import { invitationPolicy } from "../invitations/policy";
import { orderPolicy } from "../orders/policy";
import { postPolicy } from "../posts/policy";
import { messagePolicy } from "../rooms/policy";

/** An account belongs to no organization. It is seen through a membership, or through what its owner has written. */
export const userPolicy = policy(
  "User",
  { actions: ["view"], tenant: false, omit: ["passwordHash", "superuser"] },
  (user) => {
    const oneself = user.id.is(me.id);
    const author = described(
      "they wrote or created something that you can view",
      any(
        user.posts.someAllows(postPolicy, "view"),
        user.orders.someAllows(orderPolicy, "view"),
        user.messages.someAllows(messagePolicy, "view"),
        user.feedback.someAllows(feedbackPolicy, "view"),
        user.invitations.someAllows(invitationPolicy, "view"),
      ),
      "you can't view anything that they wrote or created",
    );
    const colleague = described(
      "they are in your organization",
      user.memberships.some((membership) => membership.orgId.is(me.orgId)),
    );
    const administrator = any(has("member:manage"), has("member:view-as"));
    return [
      allow("view", "oneself", oneself),
      allow("view", "colleague", all(isMemberOrSuperuser, colleague)),
      allow("view", "author", all(isMemberOrSuperuser, author)),
      deny("view", "addresses are private", not(any(oneself, all(administrator, colleague)))).on(
        "email",
        "emailSearch",
        "emailVerified",
      ),
    ];
  },
);
