import { v7 as uuid } from "uuid";
import { daysFromNow, toDay } from "@/lib/base/days";
import { searchText } from "@/lib/base/search";
import { prisma } from "@/lib/db/prisma";
import { entriesOf } from "./ids";
import { orgId, userId } from "./personas";
import { ACCOUNTS, CATEGORIES, ORDERS, PRODUCTS, accountId, categoryId, orderId, productId } from "./trade";
import { FEEDBACK, POSTS, ROOMS, feedbackId, postId, roomId } from "./writing";

const MONTHS_OF_STATEMENTS = 10;

export async function seedWriting(): Promise<void> {
  await prisma().post.createMany({
    data: entriesOf(POSTS).map(([key, [org, author, status, title, body]], at, all) => ({
      ...{ id: postId[key], orgId: orgId[org], authorId: userId[author], status, title, body },
      search: searchText(title, body),
      createdAt: daysFromNow((at - all.length) * 3),
    })),
  });
  await prisma().feedback.createMany({
    data: entriesOf(FEEDBACK).map(([key, [org, author, body]], at, all) => ({
      ...{ id: feedbackId[key], orgId: orgId[org], authorId: userId[author], body },
      search: searchText(body),
      createdAt: daysFromNow(at - all.length),
    })),
  });
  for (const [key, { org, name, participants, messages, ...room }] of entriesOf(ROOMS)) {
    const inRoom = { orgId: orgId[org], roomId: roomId[key] };
    await prisma().room.create({
      data: {
        ...room,
        id: roomId[key],
        orgId: orgId[org],
        name,
        creatorId: userId[participants[0]],
        search: searchText(name),
      },
    });
    await prisma().participant.createMany({
      data: participants.map((person) => ({ ...inRoom, userId: userId[person] })),
    });
    await prisma().message.createMany({
      data: messages.map(([author, body], at) => {
        const createdAt = daysFromNow((at - messages.length) / 100);
        return {
          ...inRoom,
          id: uuid({ msecs: createdAt.getTime() }),
          sequence: at + 1,
          authorId: userId[author],
          body,
          search: searchText(body),
          createdAt,
        };
      }),
    });
  }
}

export async function seedTrade(): Promise<void> {
  for (const [key, [org, name, editors]] of entriesOf(CATEGORIES)) {
    await prisma().category.create({
      data: { id: categoryId[key], orgId: orgId[org], name, search: searchText(name) },
    });
    await prisma().categoryGrant.createMany({
      data: editors.map((editor) => ({ orgId: orgId[org], userId: userId[editor], categoryId: categoryId[key] })),
    });
  }
  await prisma().product.createMany({
    data: entriesOf(PRODUCTS).map(([key, [org, creator, category, name, priceCents, flag]]) => ({
      ...{ id: productId[key], orgId: orgId[org], creatorId: userId[creator], name, priceCents },
      categoryId: category && categoryId[category],
      ageRestricted: flag === "restricted",
      archived: flag === "archived",
      search: searchText(name),
    })),
  });
  await prisma().order.createMany({
    data: entriesOf(ORDERS).map(([key, [buyer, product, quantity, approver]], at, all) => {
      const [org, , , productName, priceCents, flag] = PRODUCTS[product];
      return {
        ...{
          id: orderId[key],
          orgId: orgId[org],
          placedById: userId[buyer],
          productId: productId[product],
          productName,
          priceCents,
          quantity,
        },
        ageRestricted: flag === "restricted",
        status: approver ? "approved" : "pending",
        approvedById: approver && userId[approver],
        search: searchText(productName),
        createdAt: daysFromNow((at - all.length) * 2),
      };
    }),
  });
}

export async function seedAccounts(): Promise<void> {
  for (const [key, [org, name, granted, monthly]] of entriesOf(ACCOUNTS)) {
    const inAccount = { orgId: orgId[org], accountId: accountId[key] };
    await prisma().account.create({ data: { id: accountId[key], orgId: orgId[org], name, search: searchText(name) } });
    await prisma().accountGrant.createMany({
      data: granted.map((person) => ({ ...inAccount, userId: userId[person] })),
    });
    const lines = Array.from({ length: MONTHS_OF_STATEMENTS }, (_, month) =>
      monthly.map(([description, cents], at) => {
        const date = toDay(daysFromNow(-month * 30 - at * 7 - 1));
        const amountCents = Math.round(cents * (1 + Math.sin(month * 2 + at) / 8));
        return {
          ...inAccount,
          id: uuid({ msecs: Date.parse(date) }),
          date,
          description,
          amountCents,
          search: searchText(description),
        };
      }),
    );
    await prisma().statement.createMany({ data: lines.flat() });
  }
}
