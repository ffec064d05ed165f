// The UI's icons, as SVG path data in a 24 × 24 box. `FILLED_ICONS` are filled and `LINE_ICONS` are stroked.

export const FILLED_ICONS = {
  star: "M12 1l3.3 7.2 7.7 .9 -5.7 5.3 1.5 7.8 -6.8 -3.9 -6.8 3.9 1.5 -7.8L1 9.1l7.7 -.9z",
  play: "M5 2.5L22 12 5 21.5z",
  pause: "M5.5 3h4.5v18H5.5zM14 3h4.5v18H14z",
  needle: "M1 6l22 6L1 18l4 -6z",
  plane: "M0 10L24 1 7 13.5zM9.5 15L24 1 18 21zM7.5 15.5L12 18.5 8.5 22z",
  arrows: "M12 0l4 5H8zM12 24l4 -5H8zM0 12l5 -4v8zM24 12l-5 -4v8zM12 8a4 4 0 1 0 .01 0z",
  tap: "M12 7a5 5 0 1 0 .01 0zM12 1a11 11 0 1 0 .01 0zM12 3a9 9 0 1 1 -.01 0z",
  home: "M12 2l11 10h-3v10h-5.5v-7h-5v7H4V12H1z",
  flag: "M3 1h2.5v22H3zM7 2h15l-4 5.5 4 5.5H7z",
  camera: "M1 7h4.5l2 -3.5h9l2 3.5H23v14H1zM12 8a5.5 5.5 0 1 0 .01 0zM12 11a2.5 2.5 0 1 0 .01 0z",
  cloud: "M6 19a5 5 0 0 1 -.6 -10a6.5 6.5 0 0 1 12.5 .6a4.7 4.7 0 0 1 .6 9.4z",
  medal: "M12 1a7 7 0 1 0 .01 0zM6.5 15.5a9 9 0 0 0 11 0L19 24l-7 -3.5L5 24z",
  lock: "M4 10h2V7a6 6 0 0 1 12 0v3h2v12H4zM9 10h6V7a3 3 0 0 0 -6 0z",
  tape: "M11 2a9 9 0 1 0 0 18h13l-2 -2 2 -2h-6.5A9 9 0 0 0 11 2zM11 7a4 4 0 1 1 -.01 0z",
  dots: "M3.5 9.5a2.5 2.5 0 1 0 .01 0zM12 9.5a2.5 2.5 0 1 0 .01 0zM20.5 9.5a2.5 2.5 0 1 0 .01 0z",
  stamp:
    "M2 0l2 1.5L6 0l2 1.5L10 0l2 1.5L14 0l2 1.5L18 0l2 1.5L22 0l-1.5 2L22 4l-1.5 2L22 8l-1.5 2L22 12l-1.5 2L22 16l-1.5 2L22 20l-1.5 2L22 24l-2 -1.5L18 24l-2 -1.5L14 24l-2 -1.5L10 24l-2 -1.5L6 24l-2 -1.5L2 24l1.5 -2L2 20l1.5 -2L2 16l1.5 -2L2 12l1.5 -2L2 8l1.5 -2L2 4l1.5 -2zM5.5 11.5L19 5.5 16 18l-4.5 -2L10 19 9 14z",
  tear: "M1 19L12 2l2 4 -4 4 4 3 -4 6zM13.5 20l4 -7 -3.5 -2.5 2.5 -2.5L24 20z",
} as const;

export const LINE_ICONS = {
  tick: "M4 13l5.5 5.5L20 6",
  left: "M15.5 4l-8 8 8 8",
  right: "M8.5 4l8 8 -8 8",
  calendar: "M3.5 5h17v16h-17zM3.5 10h17M8 2v4M16 2v4M8.5 15.5h.5M15 15.5h.5",
  sliders: "M3 6h18M3 12h18M3 18h18M8 3.5v5M16 9.5v5M10 15.5v5",
  again: "M20.5 13a8.5 8.5 0 1 1 -2.7 -7M19 2v5h-5",
  export: "M12 15V3M7 7.5l5 -5 5 5M3.5 15v6h17v-6",
  import: "M12 2.5V15M7 10.5l5 5 5 -5M3.5 15v6h17v-6",
  clip: "M8 8v9a4.5 4.5 0 0 0 9 0V5a3 3 0 0 0 -6 0M12.5 8v9",
  download: "M12 2.5v12M6.5 9.5l5.5 5.5 5.5 -5.5M3.5 21h17",
  share: "M12 15V2M8 5.5L12 1.5l4 4M7 10H4.5v12h15V10H17",
  add: "M3 3h18v18H3zM12 8v8M8 12h8",
  knifeEdge: "M3 2v20M21 2v20M12 4v16l3 -5",
  swoop: "M2 3C4 26 16 24 21 7M15.5 9L21 6l2.5 6",
  skim: "M2 19q2.5 -4 5 0t5 0t5 0t5 0M3 10h17M15 5l5.5 5",
  thread: "M12 1v6M12 17v6M2 12h19M17 8l4 4 -4 4",
  gust: "M2 9h12a3 3 0 1 0 -3 -3M2 14h17a3 3 0 1 1 -3 3M4 19h6",
} as const;

export type IconName = keyof typeof FILLED_ICONS | keyof typeof LINE_ICONS;
