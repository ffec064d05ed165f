// Each part of city generation seeds its own random generator with one of these ids, so that using more
// random numbers in one part does not change the others.

export const STREAM = {
  lap: 1,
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
  shores: 21,
  channels: 22,
  clusters: 23,
  sights: 24,
  updraught: 20,
} as const;
