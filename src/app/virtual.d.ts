declare module "virtual:catalogue" {
  const catalogue: import("../city/design.ts").Catalogue;
  export default catalogue;
}
