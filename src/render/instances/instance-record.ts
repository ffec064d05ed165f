// Turns an instance into the attributes that `instance.vert` reads. Whatever an animation does to the whole
// model is worked out here, once, instead of for every vertex in every pass.

import { Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import { smoothstep } from "../../math/scalar.ts";
import { TURN } from "../../math/trig.ts";
import { POP_UP, type View } from "../view.ts";
import { type Instance, ROLES, VERTEX_ANIMATIONS } from "./instance.ts";

/** Four floats each. `instance.vert` says what they hold. */
export const INSTANCE_ATTRIBUTES = ["positionAndWidth", "rotation", "bendAndHeight", "styleAndPatch"];

/** The index of the float that the caller sets to each of the model's patches in turn. */
export const PATCH_FIELD = 15;

/** Three values share a float: animation × `ROLE_COUNT` + role + half of the transparency. */
export const ROLE_COUNT = Object.keys(ROLES).length;

/** A circling bird shrinks away between these distances from the camera, in metres, before it can fill the picture. */
const BIRD_FADE = { gone: 5, whole: 18 } as const;

const rotation = new Quaternion();
const offset = new Vector3();

/** The animation's effect on the whole model, in model space, and the shader's inputs for bending it. */
const motion = { yaw: 0, roll: 0, width: 1, height: 1, amplitude: 0, angle: 0, param: 0 };

function animate({ animation, amplitude, cycle, animationParam }: Instance): void {
  const angle = cycle * TURN;
  offset.setAll(0);
  motion.yaw = motion.roll = 0;
  motion.width = motion.height = 1;
  motion.amplitude = amplitude;
  motion.angle = angle;
  motion.param = animationParam;
  switch (animation) {
    case VERTEX_ANIMATIONS.walk:
      motion.roll = 0.09 * Math.sin(angle * 34);
      offset.z = amplitude * Math.sin(angle);
      break;
    case VERTEX_ANIMATIONS.circle:
      motion.yaw = -angle;
      motion.amplitude = 0.75 * Math.sin(angle * 22);
      offset.set(amplitude * Math.cos(angle), 0, amplitude * Math.sin(angle));
      break;
    case VERTEX_ANIMATIONS.bob:
      offset.set(amplitude * Math.cos(angle), amplitude * Math.sin(angle) * 0.6, 0);
      break;
    case VERTEX_ANIMATIONS.flutter:
      motion.angle = angle * 2;
      break;
    case VERTEX_ANIMATIONS.dangle:
      motion.amplitude = amplitude * Math.sin(angle);
      break;
    case VERTEX_ANIMATIONS.rise:
      motion.roll = angle * 0.3;
      motion.width = motion.height = Math.sin(angle * 0.5) * (0.6 + cycle);
      offset.set(Math.sin(angle) * 0.5, cycle * amplitude + 0.4, 0);
      break;
    case VERTEX_ANIMATIONS.fold:
      // First the corner flaps swing over, and then the creases close.
      motion.angle = (smoothstep(0.12, 0.55, animationParam) * TURN) / 2;
      motion.amplitude = 0.5 + 0.5 * Math.cos(motion.angle);
      motion.param = smoothstep(0.55, 0.95, animationParam);
      break;
  }
}

export function writeInstanceRecord(
  instance: Instance,
  { pose, originZ, decorationDistance }: Pick<View, "pose" | "originZ" | "decorationDistance">,
  record: Float32Array,
): void {
  const { yaw, pitch, roll, scale } = instance;
  animate(instance);
  Quaternion.RotationYawPitchRollToRef(yaw, pitch, roll, rotation);
  offset.scaleInPlace(scale).applyRotationQuaternionInPlace(rotation);
  offset.addInPlaceFromFloats(instance.x, instance.y, instance.z);
  if (motion.yaw !== 0 || motion.roll !== 0)
    Quaternion.RotationYawPitchRollToRef(yaw + motion.yaw, pitch, roll + motion.roll, rotation);

  if (instance.role === ROLES.decoration) {
    // Decoration scales up as it comes into range, faster in width than in height, so that it does not pop in.
    const distance = Math.sqrt(
      (offset.x - pose.x) ** 2 + (offset.y - pose.y) ** 2 + (offset.z - pose.z) ** 2,
    );
    const popUp = smoothstep(POP_UP.flat, POP_UP.upright, distance / Math.max(1, decorationDistance));
    motion.width *= Math.min(1, popUp * 4);
    motion.height *= popUp;
    if (instance.animation === VERTEX_ANIMATIONS.circle) {
      const size = smoothstep(BIRD_FADE.gone, BIRD_FADE.whole, distance);
      motion.width *= size;
      motion.height *= size;
    }
  }

  record[0] = offset.x;
  record[1] = offset.y;
  record[2] = offset.z - originZ;
  record[3] = scale * motion.width;
  rotation.toArray(record, 4);
  record[8] = motion.amplitude;
  record[9] = motion.angle;
  record[10] = motion.param;
  record[11] = scale * motion.height;
  record[12] = instance.colour;
  record[13] = instance.paperStyle;
  record[14] = instance.animation * ROLE_COUNT + instance.role;
}

/** Call it after `writeInstanceRecord`, as often as needed. */
export function setRecordOpacity(record: Float32Array, opacity: number): void {
  record[14] = Math.floor(record[14] ?? 0) + (1 - opacity) / 2;
}
