import type { Link } from "../app/link.ts";
import type { Studio } from "../app/studio.ts";
export async function openBenchmark(_studio: Studio, _link: Link): Promise<void> {}
