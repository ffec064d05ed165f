// Names the city's random streams, so that adding a draw to one never disturbs another.

export const STREAM = {
  districtOrder: 1,
  beat: 2,
  designOrder: 3,
  layout: 4,
  lot: 5,
  smallMovers: 6,
  traffic: 7,
  clouds: 8,
  lights: 9,
  fireworks: 10,
  largeMovers: 11,
} as const;
