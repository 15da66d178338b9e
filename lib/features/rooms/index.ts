import { collection, pagesOf } from "@/lib/endpoints/collection";
import { type Endpoint, type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome, members } from "@/lib/endpoints/gate";
import { listQuery, pageOf } from "@/lib/endpoints/paging";
import { listMessages, messageRecords, postMessage, readMessage } from "./messages";
import { messagePolicy, roomPolicy } from "./policy";
import { type StreamQuery, messageItem, newMessage, newRoom, roomChanges, roomItem, streamQuery } from "./schema";
import { createRoom, deleteRoom, roomRecords, updateRoom } from "./service";
import { streamRoom } from "./stream";

const endpoints = collection("rooms", roomPolicy, roomItem);

export const rooms = {
  list: endpoints.list(roomRecords),
  read: endpoints.read(roomRecords),
  create: endpoints.create(newRoom, createRoom),
  update: endpoints.update(roomChanges, updateRoom),
  delete: endpoints.delete(deleteRoom),
};

const stream: Endpoint<StreamQuery, Response> = endpoint("GET rooms/[id]/stream", {
  summary: "Follow a room's new messages as server-sent events",
  entry: members,
  about: maySome(messagePolicy, "view"),
  repeats: "GET rooms/[id]/messages",
  input: streamQuery,
  output: "text/event-stream",
  run: (caller, call) => streamRoom(caller, call, stream),
});

export const messages = {
  list: endpoint("GET rooms/[id]/messages", {
    summary: "List a room's messages, newest first",
    entry: members,
    about: maySome(messagePolicy, "view"),
    input: listQuery,
    output: pageOf(messageItem),
    run: listMessages,
  }),
  read: endpoint("GET rooms/[id]/messages/[messageId]", {
    summary: "Read one message",
    entry: members,
    about: maySome(messagePolicy, "view"),
    output: messageItem,
    run: readMessage,
  }),
  create: endpoint("POST rooms/[id]/messages", {
    summary: "Post a message to a room",
    entry: maySome(messagePolicy, "create"),
    input: newMessage,
    output: messageItem,
    status: 201,
    run: postMessage,
  }),
  stream,
};

export const roomsFeature: Feature = {
  api: [...Object.values(rooms), ...Object.values(messages)],
  pages: pagesOf("rooms", rooms),
  records: [roomRecords, messageRecords],
};
