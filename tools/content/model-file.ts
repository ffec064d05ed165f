// Checks one `.glb`, and reads from it what the rules need: the solids that can be hit.

import { type Document, NodeIO } from "@gltf-transform/core";
import { validateBytes } from "gltf-validator";
import type { Solid } from "../../src/city/plan.ts";
import { point } from "../../src/math/shapes.ts";

export const MAX_MODEL_BYTES = 512 * 1024;

/** A model shares its cell's mesh with everything around it. */
const MAX_TRIANGLES = 3000;

const TRIANGLE_LIST = 4;

function countTriangles(document: Document): number {
  let triangles = 0;
  for (const node of document.getRoot().listNodes()) {
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      if (primitive.getMode() !== TRIANGLE_LIST)
        throw new Error(`${node.getName()}: must be made of triangles`);
      triangles += ((primitive.getIndices() ?? primitive.getAttribute("POSITION"))?.getCount() ?? 0) / 3;
    }
  }
  return triangles;
}

export async function readModel(bytes: Uint8Array): Promise<Solid[]> {
  const report = await validateBytes(bytes).catch(() => null);
  if (!report) throw new Error("is not a binary glTF file");
  const fault = report.issues.messages.find(({ severity }) => severity === 0);
  if (fault) throw new Error(`${fault.pointer ?? "file"}: ${fault.message}`);

  const io = new NodeIO();
  const file = await io.binaryToJSON(bytes);
  const [required] = file.json.extensionsRequired ?? [];
  if (required)
    throw new Error(`extensionsRequired: ${required} is not supported; export without compression`);

  const document = await io.readJSON(file);
  const triangles = countTriangles(document);
  if (triangles === 0 || triangles > MAX_TRIANGLES) {
    throw new Error(`meshes: has ${triangles} triangles; a model may have from 1 to ${MAX_TRIANGLES}`);
  }
  return document
    .getRoot()
    .listNodes()
    .filter((node) => /^hit_(box|ball)/i.test(node.getName()))
    .map((node) => {
      const matrix = node.getWorldMatrix();
      const reach = (axis: number): number =>
        [0, 4, 8].reduce((sum, column) => sum + Math.abs(matrix[column + axis] ?? 0), 0);
      const round = /^hit_ball/i.test(node.getName());
      // glTF is right-handed and the game is left-handed, so x changes sign.
      return {
        round,
        x: 0 - matrix[12],
        y: matrix[13],
        z: matrix[14],
        half: point(reach(0), reach(1), reach(2)),
      };
    });
}
