// Everything about a paper surface that can be worked out per vertex, for cells and instances alike.
// The fragment shader is what a cheap phone pays for, so it is left as little as possible.

#include "view.glsl"

uniform vec3 toSun;
uniform vec3 lightMapPlace;  // the anchor's x and z in the map, and 1 / the map's size
uniform float foldRange;     // where small things have folded flat

out vec4 vPrint;   // u, v, sheet, 1 for an obstacle
out vec4 vFolds;   // distance to each edge, in line widths
out vec4 vColour;  // paper colour, and how squarely the sun falls on it
out vec3 vLight;   // place in the light map, and height
out vec4 vHaze;    // colour to add, and what is left of the surface

// 1 standing, 0 flat: small things fold up like a pop-up book as they come into range.
float unfolded(vec3 place) {
  return smoothstep(foldRange * 0.97, foldRange * 0.74, distance(place, eye));
}

void emitPaper(vec3 place, vec3 normal, vec3 colour, vec3 print, vec4 folds, float obstacle) {
  gl_Position = viewProjection * vec4(place, 1.0);
  vPrint = vec4(print, obstacle);
  vFolds = folds * (1.0 - 0.58 * obstacle);

  // Obstacles keep their colour in shade and in haze, so they stand out from the city behind them.
  float facing = dot(normal, toSun);
  vColour = vec4(colour, clamp(facing * 1.45 + 0.12, 0.0, 1.0));

  // A wall looks the light up a little way out from itself, clear of its own shadow.
  vec2 ground = place.xz + normal.xz * 1.4;
  vLight = vec3((ground + lightMapPlace.xy) * lightMapPlace.z, place.y);

  vec3 ray = place - eye;
  float distance = length(ray);
  float haze = hazeAt(distance);
  haze *= mix(1.0, haze, obstacle);
  // Even in shade, faces that turn different ways differ a little, or a fold would not read.
  float relief = 0.955 + 0.01 * normal.y - 0.03 * normal.z + 0.035 * facing;
  vHaze = vec4(skyColour(ray.y / distance) * haze, (1.0 - haze) * relief);
  vHaze = mix(vHaze, vec4(debugTint.rgb, 0.0), debugTint.a);
}
