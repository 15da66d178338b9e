import { hash } from "@node-rs/argon2";
import { z } from "zod";
import { prisma } from "../lib/prisma";

const password = z.string().min(12).parse(process.env.BLOG_PASSWORD);

await prisma.user.createMany({
  data: [
    { id: "alice", name: "alice", passwordHash: await hash(password) },
    { id: "bob", name: "bob", passwordHash: await hash(password) },
    { id: "carol", name: "carol", passwordHash: await hash(password), role: "admin" },
  ],
});
await prisma.post.createMany({
  data: [
    { id: "bread", authorId: "alice", title: "Baking bread", body: "Flour, water, salt and a day.", published: true },
    { id: "bikes", authorId: "bob", title: "Fixing a flat tyre", body: "Find the hole first.", published: true },
    { id: "soup", authorId: "alice", title: "Notes on soup", body: "This one needs more work." },
  ],
});
await prisma.comment.createMany({
  data: [{ id: "flour", postId: "bread", authorId: "bob", body: "Which flour do you use?" }],
});
