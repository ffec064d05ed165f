// Everything that a pass may draw with. `Renderer` owns these and hands itself to each pass.

import type { City } from "../city/city.ts";
import type { Composite } from "../split/composite.ts";
import type { Cells } from "./cells/cells.ts";
import type { DebugOptions } from "./debug-options.ts";
import type { Gpu } from "./gpu/gpu.ts";
import type { Instances } from "./instances/instances.ts";
import type { LayerStack } from "./layers/layer-stack.ts";
import type { GlowSprites } from "./lights/glow-sprites.ts";
import type { LightPrePass } from "./lights/light-pre-pass.ts";
import type { PaperMaterial } from "./material/paper-material.ts";
import type { Bloom } from "./post/bloom.ts";
import type { FinalPass } from "./post/final-pass.ts";
import type { ShadowMap } from "./shadows/shadow-map.ts";
import type { Clouds } from "./sky/clouds.ts";
import type { Sky } from "./sky/sky.ts";
import type { View } from "./view.ts";

export interface RenderParts {
  readonly gpu: Gpu;
  readonly city: City;
  readonly view: View;
  readonly debug: DebugOptions;
  readonly layers: LayerStack;
  readonly composite: Composite;
  readonly material: PaperMaterial;
  readonly cells: Cells;
  readonly instances: Instances;
  readonly sky: Sky;
  readonly clouds: Clouds;
  readonly glows: GlowSprites;
  readonly shadows: ShadowMap;
  readonly prePass: LightPrePass;
  readonly bloom: Bloom;
  readonly finalPass: FinalPass;
}
