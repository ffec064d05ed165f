import { describe, expect, it } from "vitest";
import { PAPERS, PLANES } from "../../../src/flight/plane-kinds.ts";
import { freshSave } from "../../../src/progress/save-format.ts";
import { buy, canBuy, equip } from "../../../src/progress/shop.ts";
import { startRun } from "./fake-run.ts";

const [dart, glider] = PLANES;

describe("the shop", () => {
  it("sells a second plane after three runs of five seconds each", () => {
    const save = freshSave();
    for (let run = 0; run < 3; run++) startRun(save).advanceTo({ metres: 140, stars: 4, rolls: 1 });
    expect(canBuy(save, glider)).toBe(true);
  });

  it("charges once, and equips what was bought", () => {
    const save = { ...freshSave(), stars: glider.price * 2 + PAPERS[1].price };
    for (const item of [glider, glider, PAPERS[1]]) buy(save, item);
    expect(save).toMatchObject({
      stars: glider.price,
      planes: [glider.id],
      plane: glider.id,
      paper: PAPERS[1].id,
    });
    equip(save, dart);
    expect(save.plane).toBe(dart.id);
  });

  it("refuses to sell an unaffordable item, or to equip an unowned one", () => {
    const save = { ...freshSave(), stars: glider.price - 1 };
    buy(save, glider);
    equip(save, glider);
    expect(save).toEqual({ ...freshSave(), stars: glider.price - 1 });
  });
});
