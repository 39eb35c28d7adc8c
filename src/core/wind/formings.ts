// A "forming" is one building of a pile, which gives it a fresh surface, and the period until it is rebuilt.
import {HOUR} from "../model/time.js";
import {published} from "../model/factor.js";
import {layerDust, meanDecayFactor} from "../methods/pile/factors.js";
import type {Site} from "./site.js";

/** The month of the pile's age, which has 30 days. */
const AGE_MONTH = 720 * HOUR;

/** The month of the interval on a record, which is a twelfth of 365 days. */
export const CALENDAR_MONTH = 730 * HOUR;

/** The periods in a span, in any one unit. A remainder under half an interval joins the last period. */
export function formingsIn(span: number, interval: number): {count: number; last: number} {
  const count = Math.max(1, Math.floor(span / interval + 0.5 + 1e-9));
  return {count, last: span - (count - 1) * interval};
}

/** The integral of K4 from forming to an age in months: the time in which a fresh pile would lose as much. */
export const freshMonths = (age: number) => age * meanDecayFactor(age, "corrected");

/** The most PM10 in t that one forming can give. Fences and rolling only slow the loss; abatement holds back its share. */
export const formingLimit = ({area, erodible, abatement}: Site) =>
  layerDust(area, published) * (erodible / 100) * (1 - abatement / 100);

/** Follows a pile along a record, in ms from its start. It ages through gaps, and a forming stops at its limit. */
export class WorkedPile {
  /** The formings that have readings, and those of them that reached the limit. */
  formings = 0;
  limited = 0;
  /** The integral of K4 over the readings in months: in all, and in the forming that has most. */
  exposure = 0;
  longest = 0;
  private readonly interval: number;
  private readonly count: number;
  private readonly limit: number;
  private now = {index: -1, left: 0, exposure: 0, time: NaN, fresh: 0};

  constructor(span: number, site: Site) {
    this.interval = site.interval * CALENDAR_MONTH;
    this.count = formingsIn(span, this.interval).count;
    this.limit = formingLimit(site);
  }

  periodAt(time: number): number {
    return Math.min(this.count - 1, Math.floor(time / this.interval + 1e-9));
  }

  /**
   * The dust in t between two times, in a wind that takes `rate` t a month from a fresh pile.
   * `onExposure` is called with each forming's part of the integral of K4.
   */
  erode(from: number, to: number, rate: number, onExposure?: (forming: number, months: number) => void): number {
    let dust = 0;
    for (let index = this.periodAt(from); from < to - 1e-3; index++) {
      if (index !== this.now.index) {
        this.now = {index, left: this.limit, exposure: 0, time: NaN, fresh: 0};
        this.formings++;
      }
      const {now} = this;
      const formed = index * this.interval;
      const until = index === this.count - 1 ? to : Math.min(to, formed + this.interval);
      const before = now.time === from ? now.fresh : freshMonths(Math.max(0, from - formed) / AGE_MONTH);
      now.fresh = freshMonths((until - formed) / AGE_MONTH);
      now.time = until;
      from = until;
      const months = Math.max(0, now.fresh - before);
      this.exposure += months;
      onExposure?.(index, months);
      now.exposure += months;
      this.longest = Math.max(this.longest, now.exposure);
      const taken = Math.min(now.left, rate * months);
      if (taken > 0 && taken === now.left) this.limited++;
      now.left -= taken;
      dust += taken;
    }
    return dust;
  }
}
