import {InputError} from "../model/scenario.js";
import {analyse, type Findings} from "./findings.js";
import type {Study} from "./study.js";
import {stretch, type Task} from "./task.js";

/** The first answer's share of the sample: a few thousand runs of the model. */
const FIRST = {draws: 1024, points: 32};

/**
 * Gives exactly what `analyse` does. Once `isSlow` holds, it also shows rougher findings on the way: first from the
 * start of the same sample, and then each time that the indices improve.
 */
export function* analyseInStages(study: Study, isSlow: () => boolean, show: (rough: Findings) => void): Task<Findings> {
  const state = {shown: false};
  const offer = (findings: Findings) => {
    state.shown = true;
    // That caution blames extreme draws for what is only an unfinished sample.
    show({...findings, notes: findings.notes.filter(({code}) => code !== "rough-indices")});
  };
  // A rough ranking may sweep other inputs, and meet an impossible pair. Only the whole study may refuse.
  const forgive = (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    state.shown = true;
  };
  const onInterim = (findings: () => Findings) => {
    try {
      if (isSlow()) offer(findings());
    } catch (error) {
      forgive(error);
    }
  };
  const whole = analyse(study, {onInterim});
  for (;;) {
    const step = whole.next();
    if (step.done) return step.value;
    yield step.value;
    if (state.shown || !isSlow()) continue;
    try {
      const first = analyse({...study, draws: Math.min(study.draws, FIRST.draws)}, {points: FIRST.points});
      offer(yield* stretch(step.value, step.value, first));
    } catch (error) {
      forgive(error);
    }
  }
}
