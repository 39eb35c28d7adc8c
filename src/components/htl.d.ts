// htl 0.3 ships no types. Version 1 does, but Framework cannot resolve its import-only exports.
// It turns a list within a list into text, so flatten a list of elements before you put it in a template.
declare module "htl" {
  type Template<Root> = <T extends Root = Root>(strings: TemplateStringsArray, ...values: unknown[]) => T;
  export const html: Template<HTMLElement>;
  export const svg: Template<SVGElement>;
}
