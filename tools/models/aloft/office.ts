// Recipes for the office that the plane flies through. Its contents are so large that the plane has the size
// of a real paper plane among them.

import { type Kit, ORIGIN, type Paint, type Pair, type Recipes, rectangle, SIDES } from "../kit.ts";
import { bothSides, decal, FLAT, type Place } from "./card.ts";

/** Half the room's width and length, and its height, in metres. The origin is the middle of the floor. */
const ROOM = { x: 16, z: 35, height: 34 } as const;

/** An open window in each end wall: its half-width, sill and lintel. */
const WINDOW = { x: 14.5, sill: 2, lintel: 32 } as const;

function openWindow(kit: Kit, end: number): void {
  const z = end * (ROOM.z + 0.5);
  kit.solidBox([0, -1, z], [35, WINDOW.sill + 1, 4], "cream");
  kit.solidBox([0, WINDOW.lintel, z], [35, 3, 3], "cream");
  // The raised sash.
  kit.solidBox([0, WINDOW.lintel + 3, z + end], [32, 14, 1], ["cream", "loft"], "cream");
  for (const side of SIDES) {
    kit.solidBox(
      [side * (WINDOW.x + 1.5), WINDOW.sill, z],
      [3, WINDOW.lintel - WINDOW.sill, 3],
      ["red", "corrugated"],
    );
    const curtain: Pair[] = [
      [14.5, 18],
      [14.5, 32],
      [9, 32],
    ];
    kit.sheet(
      curtain.map(([x, y]) => [side * x, y, z - end * 2]),
      ["yellow", "corrugated"],
    );
  }
}

function room(kit: Kit): void {
  decal(kit, rectangle(-ROOM.x, -ROOM.z, ROOM.x, ROOM.z), 0, ["earth", "paving"], FLAT);
  const ceiling: Place = ([x, y]) => [-x, ROOM.height, y];
  decal(kit, rectangle(-ROOM.x, -ROOM.z, ROOM.x, ROOM.z), 0, ["ivory", "paving"], ceiling);
  // A slab above and below closes the hollow walls.
  for (const y of [-1, ROOM.height + 0.25]) kit.box([0, y, 0], [2 * ROOM.x + 2, 0.75, 2 * ROOM.z], "sand");
  for (const side of SIDES) {
    openWindow(kit, side);
    const inside: Place = ([x, y, z]) => [side * (ROOM.x + z), y, -side * x];
    const outside: Place = ([x, y]) => [side * (ROOM.x + 1), y, side * x];
    const hang = (paint: Paint, z: number, y: number, width: number, height: number): void =>
      kit.sheet(
        rectangle(z - width / 2, y, z + width / 2, y + height).map(([s, t]) => inside([s, t, -0.25])),
        paint,
      );
    decal(kit, rectangle(-ROOM.z, 0, ROOM.z, 10), 0, ["teal", "corrugated"], inside);
    decal(kit, rectangle(-ROOM.z, 10, ROOM.z, ROOM.height), 0, "straw", inside);
    decal(kit, rectangle(-ROOM.z, -1, ROOM.z, ROOM.height + 1), 0, ["sand", "piers"], outside);
    hang([side < 0 ? "coral" : "ice", side < 0 ? "glue" : "soda"], -20, 17, 16, 12);
    hang(["red", "clock"], 0, 20, 10, 10);
    hang(["cream", "ruled"], 20, 16, 14, 13);
    kit.hitBox([side * (ROOM.x + 0.5), 0, 0], [1, ROOM.height, 2 * ROOM.z]);
  }
  for (const y of [-1, ROOM.height]) kit.hitBox([0, y, 0], [2 * ROOM.x, 1, 2 * ROOM.z]);
}

/** A desk with a typewriter, a pile of paper and a lamp. */
function desk(kit: Kit): void {
  kit.box([0, 7, 0], [10, 0.75, 6], ["card", "flute"], "card");
  for (const side of SIDES) kit.box([side * 3.25, 0, 0], [3, 7, 5], ["bark", "paving"]);
  bothSides(kit, rectangle(-1.75, 0, 1.75, 7), 0, "bark");
  kit.box([-1.5, 7.75, 0], [4, 1.75, 3.5], "navy", ["navy", "bulbs"], [1, 0.5]);
  bothSides(kit, rectangle(-2.75, 9.5, -0.25, 12), 0, ["cream", "ruled"]);
  kit.beam([3.75, 7.75, 0], [4.25, 12.5, 0], 0.375, "ink");
  kit.lathe(
    [3.25, 11.5, -0.5],
    [
      [0, 0.25],
      [2, 0],
      [0.75, 2],
      [0, 2],
    ],
    6,
    (_, ring) => (ring ? "tint" : "cream"),
  );
  kit.hitBox(ORIGIN, [10, 8, 6]);
  kit.hitBall([3.25, 12.25, -0.5], 1.5);
}

/** A clerk, who throws up both arms as the plane comes in. */
function worker(kit: Kit): void {
  kit.box(ORIGIN, [3.5, 8, 2], "navy");
  kit.box([0, 8, 0], [3.5, 6.5, 2.25], "tint", "tint", [1.5, 1]);
  kit.cutout(
    [
      [0, 9.5],
      [0.625, 10.5],
      [0, 14.5],
      [-0.625, 10.5],
    ],
    -1.25,
    "red",
  );
  kit.box([0, 14.5, 0], [3.5, 3.75, 3], "peach");
  kit.box([0, 18, 0.25], [4, 1.5, 3.75], "bark", "bark", [0.75, 0.75]);
  kit.cutout(rectangle(-0.375, 15, 0.375, 16), -1.625, "brick");
  for (const side of SIDES) {
    kit.cutout(rectangle(side * 0.875 - 0.25, 16.5, side * 0.875 + 0.25, 17.25), -1.625, "ink");
    const arm: Pair[] = [
      [2.25, 12.5],
      [4, 13.5],
      [4.5, 18],
      [2.5, 17.5],
    ];
    kit.sheet(
      arm.map(([x, y]) => [side * x, y, 0.125]),
      "tint",
    );
    bothSides(kit, rectangle(side * 4.125 - 0.625, 17.5, side * 4.125 + 0.625, 19), 0, "peach");
  }
  kit.hitBox(ORIGIN, [3.75, 19, 2.5]);
  kit.hitBox([0, 13.5, 0], [7.5, 4.5, 0.5]);
}

/** Its origin is where its flex meets the ceiling, so that it can swing. */
function pendantLamp(kit: Kit): void {
  kit.beam([0, -4, 0], ORIGIN, 0.25, "ink", "to");
  kit.lathe(
    ORIGIN,
    [
      [0, -7.5],
      [1.75, -6.75],
      [3.5, -6.75],
      [2, -4.5],
      [0, -3.75],
    ],
    8,
    (_, ring) => (ring > 1 ? "tint" : "cream"),
  );
  kit.hitBall([0, -5.75, 0], 2.5, 1.5, 2.5);
}

export const OFFICE: Recipes = {
  "office-room": room,
  "office-desk": desk,
  "office-worker": worker,
  "pendant-lamp": pendantLamp,
};
