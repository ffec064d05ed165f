// The overlay's own shaders, which load with it and not with the game.

export const SHADERS = import.meta.glob<string>("./shaders/*", {
  query: "?raw",
  import: "default",
  eager: true,
});
