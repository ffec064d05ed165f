// Near its edge, the distance from a point p to a disc is (|p - centre|² - radius²) / (2 × radius). That is
// |p|² × a curvature, plus a term that is linear in p and so is interpolated. It needs no square root.

const mediump vec4 RADII = vec4(0.48, 0.35, 0.34, 0.24);  // x and z are at the back, y and w in front
const mediump float MIDDLE_RADIUS = 0.38;
const mediump vec4 CURVATURES = 0.5 / RADII;
const mediump float MIDDLE_CURVATURE = 0.5 / MIDDLE_RADIUS;
