import type {Formula, Term} from "../model/steps.js";

/** A step's formula as a tree, so that it can be redone with one part changed. */
export type Expression = number | Term | Operation;

export interface Operation {
  readonly operator: string;
  readonly operands: readonly Expression[];
}

const OPERATORS: Readonly<Record<string, (...operands: number[]) => number>> = {
  "+": (a, b) => a + b,
  "−": (a, b) => a - b,
  "×": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": Math.pow,
  ln: Math.log,
  min: Math.min,
  max: Math.max,
};

export const isOperation = (node: Expression): node is Operation => typeof node === "object" && "operator" in node;

export function parse(formula: Formula): Expression {
  const tokens = formula.flatMap<string | Term>((part) =>
    typeof part === "string" ? (part.match(/[\d.]+(?:e[+−-]?\d+)?|[a-z]+|\S/g) ?? []) : part,
  );
  /** Removes the next token and returns it, if it is one of those wanted. */
  const take = (...wanted: string[]) => {
    const found = wanted.find((each) => each === tokens[0]);
    if (found) tokens.shift();
    return found;
  };
  const chain = (next: () => Expression, ...operators: string[]) => {
    let left = next();
    let operator = take(...operators);
    while (operator) {
      left = {operator, operands: [left, next()]};
      operator = take(...operators);
    }
    return left;
  };
  const product = () => chain(power, "×", "/");
  const sum = () => chain(product, "+", "−");
  const bracket = () => {
    const items = [sum()];
    while (take(",")) items.push(sum());
    take(")");
    return items;
  };
  const atom = (): Expression => {
    if (take("(")) return bracket()[0]!;
    const token = tokens.shift()!;
    if (typeof token !== "string") return token;
    return take("(") ? {operator: token, operands: bracket()} : Number(token.replace("−", "-"));
  };
  const power = (): Expression => {
    if (take("−")) return {operator: "−", operands: [0, power()]};
    const base = atom();
    return take("^") ? {operator: "^", operands: [base, power()]} : base;
  };
  return sum();
}

/** `swap` may put another number or expression in the place of any part. */
export function calculate(node: Expression, swap: (node: Expression) => Expression = (same) => same): number {
  const part = swap(node);
  if (typeof part === "number") return part;
  if (!isOperation(part)) return Number(part.value);
  return OPERATORS[part.operator]!(...part.operands.map((operand) => calculate(operand, swap)));
}

export const partsOf = (node: Expression): Expression[] =>
  isOperation(node) ? [node, ...node.operands.flatMap(partsOf)] : [node];

/** In symbols, with brackets around any sum or product. */
export function written(node: Expression): string {
  if (typeof node === "number") return String(node);
  if (!isOperation(node)) return node.symbol;
  const operands = node.operands.map(written);
  if (node.operator === "^") return operands.join("^");
  return node.operator.length > 1
    ? `${node.operator}(${operands.join(", ")})`
    : `(${operands.join(` ${node.operator} `)})`;
}
