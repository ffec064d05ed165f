// Debug view that shows one of the frame's render targets, unfiltered. NORMALS, GLOSS and the other names
// tested below are defined from the overlay's `BUFFERS` list.

#include "g-buffer-encoding.glsl"

uniform highp sampler2D source;
uniform vec4 sourceArea;
uniform vec4 shown;  // x: which buffer; y: the multiplier that decodes its values; zw: the near and far planes

in vec2 vUv;

out mediump vec4 fragColour;

// Tone-maps unbounded HDR light into 0 to 1 for display. A light of 1 shows as light grey.
vec3 toneMap(vec3 light) {
  return 1.0 - exp2(-2.0 * light);
}

vec3 decode(vec4 texel) {
  // Normals that face the camera show as blue, as in a normal map.
  if (shown.x == NORMALS) return texel == vec4(0.0) ? vec3(0.0) : decodeNormal(texel.rg) * vec3(0.5, 0.5, -0.5) + 0.5;
  if (shown.x == GLOSS) return sqrt(texel.bbb);
  if (shown.x == DEPTH) return vec3(1.0 - sqrt(1.0 / mix(shown.w / shown.z, 1.0, texel.r)));
  if (shown.x == DIFFUSE) return toneMap(texel.rgb * shown.y);
  if (shown.x == SPECULAR) return sqrt(toneMap(texel.aaa * shown.y));
  if (shown.x == BLOOM) return sqrt(texel.rgb);
  // The shadow map: casters run from blue (low) to yellow (high), and alternate cascades have a paler background.
  vec3 ground = vec3(0.08 + 0.08 * mod(floor(vUv.x * CASCADES), 2.0));
  return mix(ground, mix(vec3(0.1, 0.4, 1.0), vec3(1.0, 0.9, 0.1), min(1.0, 1.4 * texel.r / max(texel.g, 0.01))), texel.g);
}

void main() {
  fragColour = vec4(decode(texelFetch(source, ivec2(vUv / sourceArea.zw), 0)), 1.0);
}
