import { collection, pagesOf } from "@/lib/endpoints/collection";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome } from "@/lib/endpoints/gate";
import { pageOf } from "@/lib/endpoints/paging";
import { folderPolicy } from "./policy";
import { folderChanges, folderItem, foldersQuery, newFolder } from "./schema";
import { createFolder, deleteFolder, folderRecords, listFolders, updateFolder } from "./service";

const endpoints = collection("folders", folderPolicy, folderItem);

export const folders = {
  list: endpoint("GET folders", {
    summary: "List folders",
    entry: maySome(folderPolicy, "view"),
    input: foldersQuery,
    output: pageOf(folderItem),
    run: listFolders,
  }),
  read: endpoints.read(folderRecords),
  create: endpoints.create(newFolder, createFolder),
  update: endpoints.update(folderChanges, updateFolder),
  delete: endpoints.delete(deleteFolder),
};

export const foldersFeature: Feature = {
  api: Object.values(folders),
  pages: pagesOf("folders", folders),
  records: [folderRecords],
};
