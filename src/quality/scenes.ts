// Scenes: the conditions under which one quality level has different costs. The ladder is costed in each, and
// the governor is told which is coming.

export const SCENES = ["day", "night"] as const;

export type Scene = (typeof SCENES)[number];

export type ByScene<Value> = Readonly<Record<Scene, Value>>;

export function byScene<Value>(valueIn: (scene: Scene) => Value): ByScene<Value> {
  return Object.fromEntries(SCENES.map((scene) => [scene, valueIn(scene)])) as ByScene<Value>;
}
