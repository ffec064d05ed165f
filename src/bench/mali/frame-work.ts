// The work in a frame, as recorded from its WebGL calls. It does not depend on any GPU: `pricing.ts` turns
// it into Mali cycles. These types cross from the page to Node, so they are plain data.

import type { Place } from "../measurements/stops.ts";

export interface ProgramSource {
  vertex: string;
  fragment: string;
}

/** Consecutive draws in one pass with one shader program. */
export interface Batch {
  pass: string;
  /** An index into the list of program sources. */
  program: number;
  draws: number;
  vertices: number;
  /** Fragments that passed the depth and stencil tests. */
  fragments: number;
}

/** Bytes moved between the GPU and memory. `memory-traffic.ts` has the model. */
export interface Traffic {
  /** Attachments loaded into tile memory, and the sources of blits. */
  loadBytes: number;
  storeBytes: number;
  /** Render targets read as textures. */
  sampledBytes: number;
}

export interface PassTraffic extends Traffic {
  pass: string;
}

export interface FrameWork {
  batches: Batch[];
  /** One entry for each pass, in drawing order. */
  traffic: PassTraffic[];
  /** The work that is spread over frames, as done in each frame of one cycle. The fields above leave it out. */
  spread?: FrameWork[];
}

export interface RouteWork {
  stops: Place[];
  programs: ProgramSource[];
  /** For each case of the plan, its frame at each stop. */
  cases: FrameWork[][];
}
