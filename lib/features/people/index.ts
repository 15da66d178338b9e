import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { nameRecords } from "./directory";
import { namePolicy, personPolicy } from "./policy";
import { nameItem, personChanges, personItem } from "./schema";
import { personRecords, updatePerson } from "./service";

const endpoints = collection("people", personPolicy, personItem);

export const people = {
  list: endpoints.list(personRecords),
  read: endpoints.read(personRecords),
  update: endpoints.update(personChanges, updatePerson),
  names: collection("directory", namePolicy, nameItem).list(nameRecords),
};

export const peopleFeature: Feature = {
  api: Object.values(people),
  pages: { people: people.list, "people/[id]": people.read },
  records: [personRecords],
};
