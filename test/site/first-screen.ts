// What a reader sees before scrolling.
import {expect} from "vitest";
import {drawn} from "../support/browser/controls.js";

const PHONE = {width: 390, height: 844};

/** Runs in the page. The words in a picture, and those that only a screen reader gets, do not count. */
function wordsInSight() {
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  let words = 0;
  while (walker.nextNode()) {
    const text = walker.currentNode;
    if (text.parentElement.closest("svg, option") || !text.parentElement.checkVisibility()) continue;
    const range = document.createRange();
    range.selectNode(text);
    const {width, top, bottom} = range.getBoundingClientRect();
    if (width > 1 && top < innerHeight && bottom > 0) words += text.data.match(/\S*[\p{L}\d]\S*/gu)?.length ?? 0;
  }
  return words;
}

/** Runs in the page. It tries a grid of points, so pictures that overlap count once and covered ones not at all. */
function pictureArea() {
  const STEP = 16;
  const isPicture = (element) => element.getBoundingClientRect().width > 80 && element.checkVisibility();
  const pictures = [...document.querySelectorAll("main svg, main canvas")].filter(isPicture);
  const boxes = pictures.map((picture) => picture.getBoundingClientRect());
  const dock = document.querySelector(".form");
  const cover = dock && getComputedStyle(dock).position === "fixed" ? dock.getBoundingClientRect() : undefined;
  const left = Math.max(0, document.querySelector("#observablehq-sidebar").getBoundingClientRect().right);
  let points = 0;
  let onPictures = 0;
  for (let x = left + STEP / 2; x < innerWidth; x += STEP) {
    for (let y = STEP / 2; y < innerHeight; y += STEP) {
      const holds = (box) => box && box.left <= x && x < box.right && box.top <= y && y < box.bottom;
      points++;
      if (boxes.some(holds) && !holds(cover)) onPictures++;
    }
  }
  return onPictures / points;
}

/** Runs in the page. Something is in sight if its middle is on the screen, with nothing else over it. */
function anyInSight(elements) {
  return elements.some((element) => {
    const [box] = element.getClientRects();
    const onTop = box && document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
    return element.contains(onTop);
  });
}

export async function expectCalmDesktop(page) {
  expect.soft(await page.evaluate(wordsInSight), "words outside the pictures").toBeLessThanOrEqual(130);
  expect.soft(await page.evaluate(pictureArea), "share of pictures beside the menu").toBeGreaterThanOrEqual(0.35);
}

/** `control` is the selector of what the reader is meant to try first. */
export async function expectAllInSightOnPhone(page, control) {
  await page.setViewportSize(PHONE);
  await drawn(page);
  expect.soft(await page.locator("main [data-output]").evaluateAll(anyInSight), "the answer on a phone").toBe(true);
  expect.soft(await page.evaluate(pictureArea), "share of pictures on a phone").toBeGreaterThanOrEqual(0.15);
  expect.soft(await page.locator(control).evaluateAll(anyInSight), "a control on a phone").toBe(true);
}
