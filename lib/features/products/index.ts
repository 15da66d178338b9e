import { collection, pagesOf } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { productPolicy } from "./policy";
import { newProduct, productChanges, productItem } from "./schema";
import { createProduct, deleteProduct, productRecords, updateProduct } from "./service";

const endpoints = collection("products", productPolicy, productItem);

export const products = {
  list: endpoints.list(productRecords),
  read: endpoints.read(productRecords),
  create: endpoints.create(newProduct, createProduct),
  update: endpoints.update(productChanges, updateProduct),
  delete: endpoints.delete(deleteProduct),
};

export const productsFeature: Feature = {
  api: Object.values(products),
  pages: pagesOf("products", products),
  records: [productRecords],
};
