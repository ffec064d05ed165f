declare module "virtual:catalogue" {
  const catalogue: import("../../city/chunk-design.ts").Catalogue;
  export default catalogue;
}

declare module "virtual:models" {
  /** The URL of the JSON file that holds the `ModelPack`. */
  const url: string;
  export default url;
}

declare module "virtual:postcards" {
  /** In order, from number 1. Import this only on demand. */
  const postcards: readonly import("../../postcards/postcard.ts").Postcard[];
  export default postcards;
}
