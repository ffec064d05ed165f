declare module "virtual:catalogue" {
  const catalogue: import("../../city/chunk-design.ts").Catalogue;
  export default catalogue;
}

declare module "virtual:models" {
  /** Of a `ModelPack`. */
  const url: string;
  export default url;
}
