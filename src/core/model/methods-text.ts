// A scenario as the methods paragraph of a paper.
import {kept} from "./lists.js";
import {published} from "./factor.js";
import type {Evaluation, Model, Note} from "./model.js";
import type {Source} from "./sources.js";

/** What there is to say of how a page's result came about. */
export interface Citable {
  /** The paragraph's sentences. The page adds a first one with the version, and a last one with the link. */
  readonly method: readonly string[];
  /** The cautions, which are listed apart from the paragraph. */
  readonly notes: readonly Note[];
  readonly sources: readonly Source[];
  /** The dates of any statistics that it rests on. */
  readonly data?: string;
}

export function citableOf(model: Model, {values, results, factors, notes}: Evaluation): Citable {
  const sentences = model.describe?.(values, results, published) ?? [model.summary];
  return {
    method: kept(sentences),
    notes,
    sources: [...new Set([...model.sources, ...factors.map(({source}) => source)])],
  };
}
