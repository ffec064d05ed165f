// A short monkey test, which sends the game random input. `npm run monkey` runs a longer one.

import { MONKEY_PAGE } from "../../tools/monkey/moves.ts";
import { MONKEY_QUERY, runMonkey } from "../../tools/monkey/run-monkey.ts";
import { expect, test } from "./fixtures.ts";

test.use(MONKEY_PAGE);

test("random input raises no error, and reaches no dead-end screen", async ({ page, open, faults }) => {
  await open(`seed=monkey&${MONKEY_QUERY}`);
  const { moves, screens } = await runMonkey(page, faults, 1, 100);
  expect(Object.keys(moves)).toEqual(expect.arrayContaining(["tap", "key", "rotate", "hide", "context"]));
  expect(Object.keys(screens)).toEqual(expect.arrayContaining(["title", "flying", "paused"]));
});
