// Occlusion culling for one camera position: the portals of tunnels, and the PVS of the camera's row.

import type { City } from "../../city/city.ts";
import { columnAt, rowAt } from "../../city/grid.ts";
import { distanceToBox, type Point } from "../../math/shapes.ts";
import type { MeshLot, MeshPart } from "../cell-mesh.ts";
import { Portals } from "./portals.ts";
import { isOccluded, viewCellAt } from "./pvs.ts";

/**
 * Within this many metres of a wall, the near plane may clip through it and reveal what is behind, so the PVS
 * is not used.
 */
const CLIPPING_DISTANCE = 2;

export class Occlusion {
  private readonly portals: Portals;
  private pvs: Uint8Array | null = null;
  private row = 0;
  private viewCell = 0;

  constructor(private readonly city: City) {
    this.portals = new Portals(city.route);
  }

  /** `pvs` is that of the eye's row, if it has loaded. */
  aim(eye: Point, pvs: Uint8Array | null): void {
    this.portals.aim(eye);
    this.row = rowAt(eye.z);
    this.viewCell = viewCellAt(eye, this.city.route, this.row);
    this.pvs = pvs && this.viewCell >= 0 && !this.isAgainstWall(eye) ? pvs : null;
  }

  /** A mask with bit n set if the part's lot n is not hidden. */
  unhiddenLots({ lots, isUnderground }: MeshPart): number {
    let mask = 0;
    let bit = 1;
    for (const lot of lots) {
      if (!this.hides(lot, isUnderground)) mask |= bit;
      bit <<= 1;
    }
    return mask;
  }

  private hides({ cell, bounds }: MeshLot, isUnderground: boolean): boolean {
    const { portals, pvs } = this;
    if (isUnderground) return portals.hidesInside(bounds);
    if (portals.hidesOutside(bounds)) return true;
    return (
      pvs !== null && cell.level === 0 && isOccluded(pvs, this.city.route, this.row, this.viewCell, cell)
    );
  }

  private isAgainstWall(eye: Point): boolean {
    for (let column = columnAt(eye.x) - 1; column <= columnAt(eye.x) + 1; column++) {
      for (const block of this.city.lot(this.row, column).blocks)
        if (distanceToBox(eye, block) < CLIPPING_DISTANCE) return true;
    }
    return false;
  }
}
