import { Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import { expect, it } from "vitest";
import { Instance, ROLES, VERTEX_ANIMATIONS } from "../../../../src/render/instances/instance.ts";
import { writeInstanceRecord } from "../../../../src/render/instances/instance-record.ts";

const VIEW = { pose: { x: 0, y: 0, z: 5000 }, originZ: 4992, decorationDistance: 100 };

/** Where `instance.vert` puts an unbent vertex of an instance that stands under the camera, relative to there. */
function placed(fields, vertex = [0, 0, 0]) {
  const record = new Float32Array(16);
  writeInstanceRecord(Object.assign(new Instance().reset("", 0, 0, 5000, 0), fields), VIEW, record);
  return Vector3.FromArray(vertex)
    .multiplyByFloats(record[3], record[11], record[3])
    .applyRotationQuaternion(Quaternion.FromArray(record, 4))
    .addInPlaceFromFloats(record[0], record[1], record[2] - 8)
    .asArray();
}

const near = (...parts) => parts.map((part) => expect.closeTo(part, 3));

it("a circling bird faces along its path", () => {
  const bird = { animation: VERTEX_ANIMATIONS.circle, amplitude: 10 };
  expect(placed({ ...bird, cycle: 0 }, [0, 0, 1])).toEqual(near(10, 0, 1));
  expect(placed({ ...bird, cycle: 0.25 }, [0, 0, 1])).toEqual(near(-1, 0, 10));
});

it("decoration is whole near the camera, and gone at its draw distance", () => {
  expect(placed({ role: ROLES.decoration, z: 5070 }, [1, 1, 0])).toEqual(near(1, 1, 70));
  expect(placed({ role: ROLES.decoration, z: 5098 }, [1, 1, 0])).toEqual(near(0, 0, 98));
  expect(placed({ z: 5098 }, [1, 1, 0])).toEqual(near(1, 1, 98));
});
