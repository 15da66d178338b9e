import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { members } from "@/lib/endpoints/gate";
import { choicesPage, choicesQuery } from "./schema";
import { searchChoices } from "./service";

export const pickerChoices = endpoint("GET choices/[kind]", {
  summary: "Search the choices of a picker",
  entry: members,
  input: choicesQuery,
  output: choicesPage,
  run: searchChoices,
});

export const choicesFeature: Feature = { handlers: [pickerChoices] };
