import { demoIds } from "./ids";
import type { DemoOrg, PersonaName } from "./personas";

type Said = readonly [author: PersonaName, body: string];

const posts = {
  welcome: [
    "acme",
    "owner",
    "published",
    "Welcome to the new back office",
    "Posts, the catalogue, orders and people now live in one place.\n\nWhat you see depends on your role. If something you need is missing, open “Why?” on the page and send that to Adam.",
  ],
  laptops: [
    "acme",
    "member2",
    "published",
    "Laptop updates on Thursday night",
    "Leave your laptop plugged in and on the office network before you go home. It will restart once.",
  ],
  leave: [
    "acme",
    "hr",
    "published",
    "Book your remaining leave",
    "Up to five days carry over to next year. Anything above that needs to be in the calendar by the end of the month.",
  ],
  styleGuide: [
    "acme",
    "editor",
    "published",
    "How we name products",
    "Start with what the thing is, then its size. “Trail tent, two-person” is found in a search; “The Wanderer” is not.",
  ],
  stocktake: [
    "acme",
    "supervisor",
    "published",
    "Stocktake results",
    "We counted 4,212 items and were off by nine, our best result so far. Thank you to everyone who stayed late.",
  ],
  editorDraft: [
    "acme",
    "editor",
    "draft",
    "Spring catalogue: working notes",
    "The cover is still between the lake and the ridge. Prices are not final.",
  ],
  memberDraft: [
    "acme",
    "member",
    "draft",
    "Three quotes for packing boxes",
    "The recycled boxes cost four cents more and arrive a week sooner. I am waiting for a sample.",
  ],
  memberPost: [
    "acme",
    "member",
    "published",
    "A new supplier for tent poles",
    "From next month our poles come from a workshop two hours away, which cuts the wait from six weeks to one.",
  ],
  globexStory: [
    "globex",
    "globexOwner",
    "published",
    "Ten years of Globex Coffee",
    "We began with one roaster in a borrowed garage. This year we bought beans from fourteen farms, and visited eleven.",
  ],
  globexDraft: [
    "globex",
    "globexOwner",
    "draft",
    "Wholesale prices for next year",
    "Green coffee is up eight percent. We will absorb half.",
  ],
  globexPublic: [
    "globex",
    "globexMember",
    "published",
    "This month’s roast: Huila, Colombia",
    "Red apple and brown sugar. Brew it a little cooler than usual, and give it a week to rest.",
  ],
  initechHiring: [
    "initech",
    "initechOwner",
    "published",
    "Room for one more",
    "The free plan has three seats and we use two. The press operator gets the last one.",
  ],
  hooliDraft: [
    "hooli",
    "hooliOwner",
    "draft",
    "What the new tenancy law means for landlords",
    "From April, a notice must give its grounds. Femi, please check the dates before this goes out.",
  ],
} as const;

export const POSTS: Record<
  keyof typeof posts,
  readonly [DemoOrg, PersonaName, "draft" | "published", title: string, body: string]
> = posts;
export const postId = demoIds(3, POSTS);

interface DemoRoom {
  readonly org: DemoOrg;
  readonly name: string;
  readonly key?: string;
  /** The first is its creator. */
  readonly participants: readonly [PersonaName, ...PersonaName[]];
  readonly messages: readonly Said[];
}

export const ROOMS: Record<"everyone" | "leadership" | "launch" | "warehouse" | "roastery", DemoRoom> = {
  everyone: {
    org: "acme",
    name: "Front desk",
    participants: [
      "admin",
      "owner",
      "editor",
      "member",
      "viewer",
      "supervisor",
      "manager",
      "hr",
      "finance",
      "member2",
      "payroll",
      "junior",
      "trainee",
    ],
    messages: [
      ["viewer", "There is a parcel for Hana at reception."],
      ["hr", "On my way, thank you."],
    ],
  },
  leadership: {
    org: "acme",
    name: "Leadership",
    participants: ["owner", "manager", "finance"],
    messages: [
      ["owner", "Can we afford the second warehouse this year?"],
      ["finance", "In the autumn, if spring goes as planned."],
    ],
  },
  launch: {
    org: "acme",
    name: "Spring launch",
    key: "spring-launch",
    participants: ["editor", "manager"],
    messages: [
      ["editor", "The photographs are back. The tent looks wonderful."],
      ["consultant", "Agreed. I would lead with the one at dusk."],
    ],
  },
  warehouse: {
    org: "acme",
    name: "Warehouse floor",
    participants: ["member", "supervisor", "junior"],
    messages: [
      ["supervisor", "The morning delivery is running an hour late."],
      ["junior", "Bay two is clear whenever it comes."],
      ["member", "Good. The tent poles are on that lorry."],
    ],
  },
  roastery: {
    org: "globex",
    name: "Roastery",
    participants: ["globexOwner", "globexMember", "consultant"],
    messages: [["globexMember", "Cupping at three. Bring a spoon."]],
  },
};
export const roomId = demoIds(4, ROOMS);

export const FEEDBACK: Record<"ladders" | "handover" | "grinder", readonly [DemoOrg, ...Said]> = {
  ladders: ["acme", "junior", "The top shelves in aisle four need a taller ladder."],
  handover: ["acme", "member2", "A ten-minute handover between shifts would save us most of the morning’s questions."],
  grinder: ["globex", "globexMember", "The sample grinder needs new burrs."],
};
export const feedbackId = demoIds(5, FEEDBACK);
