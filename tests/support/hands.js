// Three ways to work the same control, so that one script tests mouse, touch and keyboard alike.
import { expect } from "@playwright/test";

/** Presses Tab, or Shift+Tab, until `target` has the focus. */
export async function tabTo(page, target) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 300; presses++) {
    const key = await target.evaluate((element) => {
      if (element === document.activeElement) return null;
      return element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab";
    });
    if (!key) return;
    await page.keyboard.press(key);
  }
  throw new Error(`Tab never reaches ${target}`);
}

async function arrowTo(page, key, hasArrived) {
  for (let presses = 0; !(await hasArrived()); presses++) {
    expect(presses).toBeLessThan(40);
    await page.keyboard.press(key);
  }
}

function pointer(press) {
  return {
    press: (page, target) => press(target),
    openTab: (page, tab) => press(tab),
    changeCell: (page, grid, cell) => press(cell),
    choose: (page, menu, label) => menu.selectOption({ label }),
  };
}

const keyboard = {
  async press(page, target) {
    await tabTo(page, target);
    await page.keyboard.press((await target.getAttribute("type")) === "checkbox" ? "Space" : "Enter");
  },
  async openTab(page, tab) {
    await tabTo(page, page.getByRole("tablist").filter({ has: tab }).getByRole("tab", { selected: true }));
    await arrowTo(page, "ArrowRight", async () => (await tab.getAttribute("aria-selected")) === "true");
  },
  /** Reaches only cells in the cursor's own column. */
  async changeCell(page, grid, cell) {
    await tabTo(page, grid);
    await arrowTo(page, "ArrowDown", async () => (await grid.getAttribute("aria-activedescendant")) === (await cell.getAttribute("id")));
    await page.keyboard.press("Enter");
  },
  async choose(page, menu, label) {
    await tabTo(page, menu);
    await page.keyboard.press("Home");
    await arrowTo(page, "ArrowDown", () => menu.evaluate((select, wanted) => select.selectedOptions[0].label === wanted, label));
  },
};

export const HANDS = [
  { name: "mouse", device: {}, ...pointer((target) => target.click()) },
  { name: "touch", device: { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } }, ...pointer((target) => target.tap()) },
  { name: "keyboard", device: {}, ...keyboard },
];
