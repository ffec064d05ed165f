// Names the city's random streams, so that adding a draw to one never disturbs another.

export const STREAM = {
  order: 1,
  beat: 2,
  deck: 3,
  layout: 4,
  lot: 5,
  life: 6,
  traffic: 7,
  clouds: 8,
  lights: 9,
  fireworks: 10,
  drifters: 11,
} as const;
