// The parser and the generator alone load far sooner than all of css-tree, but have no types of their own.
declare module "css-tree/parser" {
  export { parse as default } from "css-tree";
}

declare module "css-tree/generator" {
  export { generate as default } from "css-tree";
}
