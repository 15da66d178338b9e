import { demoIds } from "./ids";
import type { DemoOrg, PersonaName } from "./personas";

type Category = readonly [DemoOrg, name: string, editors: readonly PersonaName[]];

export const CATEGORIES: Record<"camping" | "tools" | "clothing" | "coffee", Category> = {
  camping: ["acme", "Camping", ["editor"]],
  tools: ["acme", "Tools", []],
  clothing: ["acme", "Clothing", ["consultant"]],
  coffee: ["globex", "Coffee", []],
};
export const categoryId = demoIds(6, CATEGORIES);

type Product = readonly [
  DemoOrg,
  creator: PersonaName,
  keyof typeof CATEGORIES | null,
  name: string,
  cents: number,
  flag?: "restricted" | "archived",
];

const products = {
  lantern: ["acme", "member", "camping", "Paraffin lantern", 3400, "archived"],
  giftCard: ["acme", "manager", null, "Gift card", 5000],
  socks: ["acme", "member2", "clothing", "Merino socks, three pairs", 2790],
  jacket: ["acme", "manager", "clothing", "Rain jacket", 12900],
  torch: ["acme", "member2", "tools", "Head torch, 400 lumen", 3650],
  saw: ["acme", "manager", "tools", "Folding saw", 2450],
  knife: ["acme", "manager", "tools", "Bushcraft knife", 6900, "restricted"],
  stove: ["acme", "supervisor", "camping", "Pocket stove", 4495],
  tent: ["acme", "manager", "camping", "Trail tent, two-person", 24900],
  flask: ["acme", "member", "camping", "Steel flask, one litre", 2900],
  beans: ["globex", "globexMember", "coffee", "Huila beans, 1 kg", 3200],
  decaf: ["globex", "globexOwner", "coffee", "Evening decaf, 500 g", 1750],
  dripper: ["globex", "globexOwner", null, "Ceramic dripper", 2400],
} as const;

export const PRODUCTS: Record<keyof typeof products, Product> = products;
export const productId = demoIds(7, PRODUCTS);

type Order = readonly [buyer: PersonaName, keyof typeof PRODUCTS, quantity: number, approver?: PersonaName];

const orders = {
  tents: ["supervisor", "tent", 6, "manager"],
  jackets: ["editor", "jacket", 8, "manager"],
  torches: ["member2", "torch", 20, "manager"],
  knives: ["supervisor", "knife", 5, "owner"],
  memberApproved: ["member", "stove", 12, "manager"],
  juniorPending: ["junior", "socks", 2],
  member2Pending: ["member2", "saw", 3],
  managerPending: ["manager", "jacket", 4],
  memberPending: ["member", "flask", 24],
  beans: ["globexMember", "beans", 30, "globexOwner"],
  globexPending: ["globexMember", "dripper", 10],
} as const;

export const ORDERS: Record<keyof typeof orders, Order> = orders;
export const orderId = demoIds(8, ORDERS);

type Account = readonly [
  DemoOrg,
  name: string,
  granted: readonly PersonaName[],
  monthly: readonly (readonly [string, number])[],
];

export const ACCOUNTS: Record<"operating" | "travel" | "purchasing" | "globex", Account> = {
  operating: [
    "acme",
    "Operating account",
    [],
    [
      ["Web shop takings", 8_431_250],
      ["Warehouse rent", -1_250_000],
      ["Freight", -386_420],
    ],
  ],
  travel: [
    "acme",
    "Travel card",
    ["manager"],
    [
      ["Rail tickets", -41_280],
      ["Trade fair hotel", -68_900],
    ],
  ],
  purchasing: [
    "acme",
    "Purchasing card",
    ["member", "manager"],
    [
      ["Packing materials", -73_415],
      ["Supplier rebate", 18_200],
    ],
  ],
  globex: [
    "globex",
    "Roastery account",
    ["globexMember"],
    [
      ["Wholesale invoices", 3_120_500],
      ["Green coffee", -1_486_000],
    ],
  ],
};
export const accountId = demoIds(9, ACCOUNTS);
