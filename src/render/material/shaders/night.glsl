// The per-pixel part of night shading, used on every tier and in every layer. It needs no extra texture reads.

uniform vec3 cityGlow;

const vec3 LANTERN = vec3(1.4, 1.09, 0.56);
const vec3 WINDOW_LIGHT = vec3(1.12, 0.68, 0.1);

// Adds emissive light and the city's glow. Emission grows with distance from the face's edges, like a panel of
// a paper lantern.
vec3 withNightLight(vec3 light, float edgeDistance) {
  float glowRoot = max(0.0, vNight.w);
  float emission = vNight.z * clamp(0.536 + 0.043 * edgeDistance, 0.0, 1.0);
  return light + LANTERN * emission + cityGlow * (glowRoot * glowRoot);
}

// A room is lit when its hash is below the wall's occupancy, and the lowest hashes are the brightest.
float windowBrightness(float glass) {
  highp float room = dot(floor(vRoom), vec2(0.7548, 0.5698));
  float roomHash = fract(room * room);
  vec2 limits = vec2(vNight.x, 1.25) - vec2(WINDOW_SHARPNESS, 0.7) * roomHash;
  return max(0.0, min(limits.x, limits.y)) * (glass * vNight.y);
}
