// The source of the debug overlay's shaders. They are bundled with the overlay, so players do not download
// them at start-up.

export const SHADERS = import.meta.glob<string>("./shaders/*", {
  query: "?raw",
  import: "default",
  eager: true,
});
