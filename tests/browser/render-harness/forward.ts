// A reference forward renderer on the CPU, to check the light pre-pass against. It casts a ray through each
// pixel, and sums every light at the exact position and normal that it hits. It shares only tuning constants
// with the game, and no code.

import { readFileSync } from "node:fs";
import { PRINTS } from "../../../src/city/prints.ts";
import { SURFACE_TABLE } from "../../../src/render/material/surface-params.ts";

function constantOf(shader, name) {
  const source = readFileSync(
    new URL(`../../../src/render/lights/shaders/${shader}`, import.meta.url),
    "utf8",
  );
  const value = source.match(new RegExp(`${name} = ([\\d.]+);`))?.[1];
  if (value === undefined) throw new Error(`${shader} no longer has a constant ${name}.`);
  return Number(value);
}

const WRAP = constantOf("point-light.frag", "WRAP");
const COMPRESSION = constantOf("pack-light.frag", "COMPRESSION");
const SHININESS = 32;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, b, times = 1) => a.map((part, axis) => part + b[axis] * times);
const unit = (a) => plus([0, 0, 0], a, 1 / Math.hypot(...a));
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];

/** Rotates a vector by `angle`, in the plane from axis index `from` towards axis index `to`. */
function rotated(vector, from, to, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return vector
    .with(from, vector[from] * cos - vector[to] * sin)
    .with(to, vector[from] * sin + vector[to] * cos);
}

/** The nearest panel hit by each pixel's ray, or null for a miss, bottom row first. */
export function castRays(panels, { eye, rotation = {}, knobs, size }, [width, height] = size) {
  const { pitch = 0, yaw = 0, roll = 0 } = rotation;
  const half = Math.tan((knobs.fieldOfView * Math.PI) / 360);
  const stretch = Math.sqrt(size[0] / size[1]);
  return Array.from({ length: width * height }, (_, pixel) => {
    const across = (((pixel % width) + 0.5) / width) * 2 - 1;
    const up = ((Math.floor(pixel / width) + 0.5) / height) * 2 - 1;
    const straight = [across * half * stretch, (up * half) / stretch, 1];
    const ray = rotated(rotated(rotated(straight, 0, 1, roll), 1, 2, pitch), 2, 0, yaw);
    let nearest = null;
    for (const panel of panels) {
      const normal = unit(cross(panel.up, panel.right));
      const depth = dot(plus(panel.corner, eye, -1), normal) / dot(ray, normal);
      if (dot(ray, normal) >= 0 || depth <= 0 || depth > (nearest?.depth ?? Infinity)) continue;
      const position = plus(eye, ray, depth);
      const shares = [panel.right, panel.up].map(
        (side) => dot(plus(position, panel.corner, -1), side) / dot(side, side),
      );
      if (shares.every((share) => share >= 0 && share <= 1))
        nearest = { panel, depth, position, normal, ray: unit(ray) };
    }
    return nearest;
  });
}

/** For each pixel: diffuse red, green and blue, and the specular's brightness. */
export function sumLights(hits, lights) {
  return hits.flatMap((hit) => {
    const sum = [0, 0, 0, 0];
    for (const { position, colour, power, radius } of hit ? lights : []) {
      const toLight = plus(position, hit.position, -1);
      const strength = power * Math.max(0, 1 - Math.hypot(...toLight) / radius);
      const facing = Math.max(0, dot(hit.normal, unit(toLight)) * (1 - WRAP) + WRAP);
      const halfway = Math.max(0, dot(hit.normal, unit(plus(unit(toLight), hit.ray, -1))));
      const gloss = SURFACE_TABLE[PRINTS.indexOf(hit.panel.print ?? "plain") * 4 + 3];
      const parts = [16, 8, 0].map((shift) => (((colour >> shift) & 255) / 255) * strength);
      for (const part of [0, 1, 2]) sum[part] += parts[part] * facing;
      sum[3] += Math.max(...parts) * gloss * halfway ** SHININESS;
    }
    return sum;
  });
}

/**
 * The expected image under `light`. Each pixel's albedo is recovered from `evenlyLit`, the same view lit
 * everywhere by `uniformLight`.
 */
export function shade(evenlyLit, uniformLight, light) {
  const compressed = (brightest) => 1 / (1 + COMPRESSION * brightest);
  return Uint8ClampedArray.from(evenlyLit, (byte, at) => {
    const [red, green, blue, specular] = light.slice(at - (at % 4), at - (at % 4) + 4);
    const brightest = Math.max(red, green, blue, 1e-6);
    return (
      (byte / (uniformLight * compressed(uniformLight))) *
      light[at] *
      (compressed(brightest) + specular / brightest)
    );
  });
}

/** Upscales a four-channel image with bilinear filtering. */
export function upscaled(values, [width, height], [toWidth, toHeight]) {
  const taps = (pixel, from, to) => {
    const at = Math.min(from - 1, Math.max(0, ((pixel + 0.5) * from) / to - 0.5));
    return [
      [Math.floor(at), 1 - (at % 1)],
      [Math.ceil(at), at % 1],
    ];
  };
  return Array.from({ length: toWidth * toHeight * 4 }, (_, at) => {
    let sum = 0;
    for (const [y, upWeight] of taps(Math.floor(at / 4 / toWidth), height, toHeight)) {
      for (const [x, weight] of taps((at >> 2) % toWidth, width, toWidth))
        sum += values[(y * width + x) * 4 + (at % 4)] * weight * upWeight;
    }
    return sum;
  });
}
