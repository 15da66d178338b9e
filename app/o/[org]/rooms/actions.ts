"use server";

import { messages, rooms } from "@/lib/features/rooms";
import { action } from "@/lib/guards";

export const createRoom = action(rooms.create, ({ id }) => ({ goTo: `rooms/${id}` }));
export const updateRoom = action(rooms.update, ({ id }) => ({ goTo: `rooms/${id}` }));
export const deleteRoom = action(rooms.delete, () => ({ goTo: "rooms" }));
// Search results and earlier pages don't show a new message, so a message from there leads to the latest.
export const postMessage = action(messages.create, (_, { id, params }) =>
  params.fromHistory ? { goTo: `rooms/${id}` } : {},
);
