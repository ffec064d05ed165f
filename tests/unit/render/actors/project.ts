// Projects a point with the renderer's own camera.

import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { Scene } from "@babylonjs/core/scene";
import { DEFAULT_KNOBS } from "../../../../src/quality/knobs.ts";
import { View } from "../../../../src/render/view.ts";
import { LayerCamera } from "../../../../src/split/layer-camera.ts";

const camera = new LayerCamera("test", new Scene(new NullEngine()));
const view = new View();

/** Returns normalised device coordinates. */
export function project(pose, aspect, { x, y, z }) {
  view.aim(pose, DEFAULT_KNOBS.fieldOfView, aspect);
  camera.aim(view, 1, 1000);
  return Vector3.TransformCoordinates(new Vector3(x, y, z - view.originZ), camera.viewProjection);
}
