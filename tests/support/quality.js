// What every view must be: accessible, within the screen, and bounded.
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

const ELEMENT_LIMIT = 15_000;

export async function expectFit(page) {
  const { elements, sideways } = await page.evaluate(() => {
    const all = [...document.querySelectorAll("*")];
    const scrolls = (each) => each === document.documentElement || ["auto", "scroll"].includes(getComputedStyle(each).overflowX);
    return { elements: all.length, sideways: all.filter((each) => each.scrollWidth > each.clientWidth + 1 && scrolls(each)).map((each) => each.className || each.tagName) };
  });
  expect(sideways).toEqual([]);
  expect(elements).toBeLessThanOrEqual(ELEMENT_LIMIT);
}

export async function expectSound(page) {
  await expectFit(page);
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"], rules: { "target-size": { enabled: true } } });
  const serious = (await axe.analyze()).violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`)).toEqual([]);
}
